import java.io.File;
import org.apache.catalina.startup.Tomcat;

/** A Tomcat without Spring, which deploys the folder {@code war} beside another application. */
class Deploy {
  public static void main(String[] arguments) throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setPort(Integer.parseInt(arguments[0]));
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.addWebapp("/app", new File("war").getAbsolutePath());
    tomcat.addContext("/app/neighbour", null);
    tomcat.start();
    System.out.println("Deployed");
    tomcat.getServer().await();
  }
}
