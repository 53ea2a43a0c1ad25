package dev.phrasebook.internal.locale;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions from the tables of Unicode CLDR. They are searched as text, so that the first
 * message of a program does not wait for them to be parsed. All subtags are in lower case.
 *
 * <p>The tables end this file because javac copies a constant into each class that reads it.
 */
public final class Cldr {
  private Cldr() {}

  static boolean isLanguage(String language) {
    return lists(PLURALS, language) || lists(OTHER_LANGUAGES, language);
  }

  static boolean isScript(String script) {
    return lists(ALL_SCRIPTS, script);
  }

  static boolean isRightToLeft(String script) {
    return lists(RIGHT_TO_LEFT_SCRIPTS, script);
  }

  static String likelyScript(String language, String region) {
    String script = valueOf(LIKELY_SCRIPTS, language, region);
    return script == null ? "latn" : script;
  }

  static @Nullable String likelyRegion(String language, String script) {
    return valueOf(LIKELY_REGIONS, language, script);
  }

  /** The parent of {@code language-script[-region]}, where cutting off a subtag gives another. */
  static @Nullable String parent(String tag) {
    return valueOf(PARENTS, tag);
  }

  /** The plural rules in CLDR's syntax; English ones for an unknown language. */
  static String pluralRules(String language, String region) {
    String rules = valueOf(PLURALS, language, region);
    return rules == null ? requireNonNull(valueOf(PLURALS, "en")) : rules;
  }

  static String ordinalRules(String language) {
    String rules = valueOf(ORDINALS, language);
    return rules == null ? "" : rules;
  }

  /**
   * How far apart two regions of a language are. Some languages have two clusters of regions, such
   * as the Americas and the rest, and British English leads its cluster.
   */
  static int distance(Tag wanted, Tag offered) {
    String from = wanted.likelyRegion();
    String to = offered.likelyRegion();
    if (from.equals(to)) {
      return 0;
    }
    String cluster = valueOf(REGION_CLUSTERS, wanted.language(), wanted.script());
    List<String> regions = cluster == null ? List.of() : List.of(cluster.split(",", -1));
    if (regions.contains(from) != regions.contains(to)) {
      return 5;
    }
    return wanted.language().equals("en") && to.equals("gb") ? 3 : 4;
  }

  /** Whether CLDR describes a locale's language. */
  public static boolean hasData(Tag tag) {
    return lists(PLURALS, tag.language());
  }

  /** Two digits: the size of a number's leading groups, and that of its last one. */
  public static String groupSizes(Tag tag) {
    return inherited(GROUP_SIZES, tag, "33");
  }

  /**
   * What stands between just two items, before the last of more, between the others, and after the
   * last. An unknown language follows English.
   */
  public static String[] listConnectors(Tag tag) {
    // A row leaves out what is usual.
    String[] row = inherited(LISTS, hasData(tag) ? tag : Tag.of("en"), ", ").split("~", -1);
    String[] connectors = {row[0], row[0], ", ", ""};
    System.arraycopy(row, 0, connectors, 0, row.length);
    return connectors;
  }

  private static String inherited(String table, Tag tag, String ofRoot) {
    for (Tag at = tag; at != null; at = at.parent()) {
      String value =
          at.region().isEmpty()
              ? valueOf(table, at.language(), at.script())
              : valueOf(table, String.join("-", at.language(), at.script(), at.region()));
      if (value != null) {
        return value;
      }
    }
    return ofRoot;
  }

  private static @Nullable String valueOf(String table, String language, String subtag) {
    String specific = valueOf(table, String.join("-", language, subtag));
    return specific == null ? valueOf(table, language) : specific;
  }

  /** A row reads {@code |key|key|...|value}, and ends with a line break. */
  private static @Nullable String valueOf(String table, String key) {
    int at = indexOf(table, key);
    if (at < 0) {
      return null;
    }
    int end = table.indexOf('\n', at);
    return table.substring(table.lastIndexOf('|', end) + 1, end);
  }

  private static boolean lists(String table, String key) {
    return indexOf(table, key) >= 0;
  }

  private static int indexOf(String table, String key) {
    return key.indexOf('|') >= 0 ? -1 : table.indexOf(String.join(key, "|", "|"));
  }

  // CldrTablesTest derives the rest of this file from ICU4J; do not edit it.
  // It is data of Unicode CLDR 49, under the Unicode License (see NOTICE).

  private static final String PLURALS =
      """
      |agq|ba|bas|bgc|bm|bo|bua|ccp|dav|dje|dua|dyo|dz|ebu|ewo|gaa|guz|hnj|id|ig|ii|ja|jbo|jv|ka\
      m|kde|kea|kgp|khq|ki|kln|km|ko|ksf|kxv|lkt|lmo|lo|lrc|lu|luo|luy|mai|mer|mfe|mgh|mi|mni|ms\
      |mua|my|mzn|nds|nmg|nqo|nus|oc|osa|pms|qu|raj|rn|rw|sa|sah|sbp|ses|sg|shn|su|szl|th|to|tok\
      |tpi|tt|twq|tyv|vai|vmw|wo|xnr|yav|yo|yrl|yue|za|zgh|zh|
      |am|as|bn|doi|fa|gu|hi|kn|kok|pcm|tg|vi|zu|one: i = 0 or n = 1
      |shi|one: i = 0 or n = 1; few: n = 2..10
      |ff|hy|kab|one: i = 0,1
      |fr|pt|one: i = 0..1; many: e = 0 and i != 0 and i % 1000000 = 0 and v = 0 or e != 0..5
      |ast|de|en|et|fi|fy|ia|ie|io|lij|nl|sc|sv|sw|ur|yi|one: i = 1 and v = 0
      |he|one: i = 1 and v = 0 or i = 0 and v != 0; two: i = 2 and v = 0
      |cs|sk|one: i = 1 and v = 0; few: i = 2..4 and v = 0; many: v != 0
      |mo|ro|one: i = 1 and v = 0; few: v != 0 or n = 0 or n != 1 and n % 100 = 1..19
      |pl|one: i = 1 and v = 0; few: v = 0 and i % 10 = 2..4 and i % 100 != 12..14; many: v = 0 a\
      nd i != 1 and i % 10 = 0..1 or v = 0 and i % 10 = 5..9 or v = 0 and i % 100 = 12..14
      |ca|gl|it|lld|pt-pt|scn|vec|one: i = 1 and v = 0; many: e = 0 and i != 0 and i % 1000000 = 0 a\
      nd v = 0 or e != 0..5
      |br|one: n % 10 = 1 and n % 100 != 11,71,91; two: n % 10 = 2 and n % 100 != 12,72,92; few: n % 1\
      0 = 3..4,9 and n % 100 != 10..19,70..79,90..99; many: n != 0 and n % 1000000 = 0
      |lt|one: n % 10 = 1 and n % 100 != 11..19; few: n % 10 = 2..9 and n % 100 != 11..19; many: f !\
      = 0
      |be|one: n % 10 = 1 and n % 100 != 11; few: n % 10 = 2..4 and n % 100 != 12..14; many: n % 1\
      0 = 0 or n % 10 = 5..9 or n % 100 = 11..14
      |sgs|one: n % 10 = 1 and n % 100 != 11; two: n = 2; few: n != 2 and n % 10 = 2..9 and n % 1\
      00 != 11..19; many: f != 0
      |si|one: n = 0,1 or i = 0 and f = 1
      |ak|bho|csw|guw|ln|mg|nso|pa|ti|wa|one: n = 0..1
      |tzm|one: n = 0..1 or n = 11..99
      |af|an|asa|az|bal|bem|bez|bg|brx|ce|cgg|chr|ckb|dv|ee|el|eo|eu|fo|fur|gsw|ha|haw|hu|jgo|jm\
      c|ka|kaj|kcg|kk|kkj|kl|ks|ksb|ku|ky|lb|lg|mas|mgo|ml|mn|mr|nah|nb|nd|ne|nn|nnh|no|nr|ny|ny\
      n|om|or|os|pap|ps|rm|rof|rwk|saq|sd|sdh|seh|sn|so|sq|ss|ssy|st|syr|ta|te|teo|tig|tk|tn|tr|\
      ts|ug|uz|ve|vo|vun|wae|xh|xog|one: n = 1
      |da|one: n = 1 or t != 0 and i = 0,1
      |gd|one: n = 1,11; two: n = 2,12; few: n = 3..10,13..19
      |es|one: n = 1; many: e = 0 and i != 0 and i % 1000000 = 0 and v = 0 or e != 0..5
      |iu|naq|sat|se|sma|smi|smj|smn|sms|one: n = 1; two: n = 2
      |mt|one: n = 1; two: n = 2; few: n = 0 or n % 100 = 3..10; many: n % 100 = 11..19
      |ga|one: n = 1; two: n = 2; few: n = 3..6; many: n = 7..10
      |is|one: t = 0 and i % 10 = 1 and i % 100 != 11 or t % 10 = 1 and t % 100 != 11
      |mk|one: v = 0 and i % 10 = 1 and i % 100 != 11 or f % 10 = 1 and f % 100 != 11
      |bs|hr|sh|sr|one: v = 0 and i % 10 = 1 and i % 100 != 11 or f % 10 = 1 and f % 100 != 11; f\
      ew: v = 0 and i % 10 = 2..4 and i % 100 != 12..14 or f % 10 = 2..4 and f % 100 != 12..14
      |ru|uk|one: v = 0 and i % 10 = 1 and i % 100 != 11; few: v = 0 and i % 10 = 2..4 and i % 1\
      00 != 12..14; many: v = 0 and i % 10 = 0 or v = 0 and i % 10 = 5..9 or v = 0 and i % 100 = 1\
      1..14
      |gv|one: v = 0 and i % 10 = 1; two: v = 0 and i % 10 = 2; few: v = 0 and i % 100 = 0,20,40\
      ,60,80; many: v != 0
      |dsb|hsb|one: v = 0 and i % 100 = 1 or f % 100 = 1; two: v = 0 and i % 100 = 2 or f % 100 = 2\
      ; few: v = 0 and i % 100 = 3..4 or f % 100 = 3..4
      |sl|one: v = 0 and i % 100 = 1; two: v = 0 and i % 100 = 2; few: v = 0 and i % 100 = 3..4 o\
      r v != 0
      |ceb|fil|one: v = 0 and i = 1,2,3 or v = 0 and i % 10 != 4,6,9 or v != 0 and f % 10 != 4,6\
      ,9
      |lv|prg|zero: n % 10 = 0 or n % 100 = 11..19 or v = 2 and f % 100 = 11..19; one: n % 10 = 1 a\
      nd n % 100 != 11 or v = 2 and f % 10 = 1 and f % 100 != 11 or v != 2 and f % 10 = 1
      |lag|zero: n = 0; one: i = 0,1 and n != 0
      |blo|cv|ksh|zero: n = 0; one: n = 1
      |kw|zero: n = 0; one: n = 1; two: n % 100 = 2,22,42,62,82 or n % 1000 = 0 and n % 100000 = 1\
      000..20000,40000,60000,80000 or n != 0 and n % 1000000 = 100000; few: n % 100 = 3,23,43,63\
      ,83; many: n != 1 and n % 100 = 1,21,41,61,81
      |ar|ars|zero: n = 0; one: n = 1; two: n = 2; few: n % 100 = 3..10; many: n % 100 = 11..99
      |cy|zero: n = 0; one: n = 1; two: n = 2; few: n = 3; many: n = 6
      """;

  private static final String ORDINALS =
      """
      |af|few: i % 100 = 2..19
      |be|few: n % 10 = 2,3 and n % 100 != 12,13
      |uk|few: n % 10 = 3 and n % 100 != 13
      |tk|few: n % 10 = 6,9 or n = 10
      |kk|many: n % 10 = 6 or n % 10 = 9 or n % 10 = 0 and n != 0
      |it|lld|sc|vec|many: n = 11,8,80,800
      |lij|scn|many: n = 11,8,80..89,800..899
      |bg|one: i % 10 = 1 and i % 100 != 11; two: i % 10 = 2 and i % 100 != 12; few: i % 10 = 3,\
      4 and i % 100 != 13,14
      |mk|one: i % 10 = 1 and i % 100 != 11; two: i % 10 = 2 and i % 100 != 12; many: i % 10 = 7\
      ,8 and i % 100 != 17,18
      |az|one: i % 10 = 1,2,5,7,8 or i % 100 = 20,50,70,80; few: i % 10 = 3,4 or i % 1000 = 100,\
      200,300,400,500,600,700,800,900; many: i = 0 or i % 10 = 6 or i % 100 = 40,60,90
      |ka|one: i = 1; many: i = 0 or i % 100 = 2..20,40,60,80
      |en|one: n % 10 = 1 and n % 100 != 11; two: n % 10 = 2 and n % 100 != 12; few: n % 10 = 3 a\
      nd n % 100 != 13
      |sv|one: n % 10 = 1,2 and n % 100 != 11,12
      |es|one: n % 10 = 1,3 and n % 100 != 11
      |bal|fil|fr|ga|hy|lo|mo|ms|ro|vi|one: n = 1
      |gd|one: n = 1,11; two: n = 2,12; few: n = 3,13
      |ca|one: n = 1,3; two: n = 2; few: n = 4
      |hu|one: n = 1,5
      |as|bn|one: n = 1,5,7,8,9,10; two: n = 2,3; few: n = 4; many: n = 6
      |or|one: n = 1,5,7..9; two: n = 2,3; few: n = 4; many: n = 6
      |ne|one: n = 1..4
      |kw|one: n = 1..4 or n % 100 = 1..4,21..24,41..44,61..64,81..84; many: n = 5 or n % 100 = 5
      |sq|one: n = 1; many: n % 10 = 4 and n % 100 != 14
      |kok|mr|one: n = 1; two: n = 2,3; few: n = 4
      |gu|hi|one: n = 1; two: n = 2,3; few: n = 4; many: n = 6
      |blo|zero: i = 0; one: i = 1; few: i = 2,3,4,5,6
      |cy|zero: n = 0,7,8,9; one: n = 1; two: n = 2; few: n = 3,4; many: n = 5,6
      """;

  private static final String LIKELY_SCRIPTS =
      """
      |xag|aghb
      |aho|ahom
      |aao|abh|abv|acm|acq|acw|acx|adf|aeb|aec|aee|aeq|afb|aib|aiq|apc|apd|ar|arq|ars|ary|arz|as\
      k|atn|auj|auz|avd|avl|ayh|ayl|ayn|ayp|az-iq|az-ir|azb|bal|bdz|bej|bft|bgn|bgp|bhe|bhm|bjm|\
      bqi|brh|brk|bsh|bsk|chg|cja|ckb|clh|dcc|def|deh|dgl|dmk|dml|esh|fa|fay|faz|fia|fub|gbz|ggg\
      |gha|ghr|gig|gjk|gju|glh|glk|grr|gwc|gwf|gwt|gzi|ha-cm|ha-sd|hac|haz|hkh|hnd|hno|hoh|hrz|h\
      ss|isk|jad|jat|jbn|jdg|jnd|jog|kbu|kby|kcy|kfm|khw|kk-af|kk-cn|kk-ir|kk-mn|klj|kmz|ks|ktl|\
      ku-iq|ku-ir|ku-lb|kvx|kxp|ky-cn|lah|lki|lrc|lrk|lrl|lsa|lss|luv|luz|mby|mde|mey|mfa|mfi|mh\
      j|mki|mnj|ms-cc|mve|mvy|mzb|mzn|nli|nlm|ntz|nyq|odk|omy|oru|ota|pa-pk|pbt|phl|phr|phv|plk|\
      prc|prd|prx|ps|psh|psi|pst|qxq|rdb|rmt|sbn|scl|sd|sdb|sdf|sdg|sdh|sds|sgr|sgy|shd|shm|shu|\
      shv|siy|siz|skr|smy|sqo|sqt|srh|srz|ssh|sts|swb|tg-pk|tjo|tks|tov|tra|trm|trw|ug|ur|ush|uz\
      -af|uzs|vaf|vgr|vmh|wbk|wne|wni|wsv|xhe|xka|xkc|xkj|xkp|xvi|ydg|zba|zdj|zum|arab
      |arc|armi
      |axm|hy|hyw|rmi|armn
      |ae|avst
      |kaw|bali
      |bax|bamu
      |btd|btm|batk
      |aot|as|bn|bpy|cdz|ctg|der|grt|kdq|mni|oak|rah|rkt|sdr|syl|unr|unx|beng
      |hmj|hmq|bopo
      |kho|pka|pmh|psu|xtq|brah
      |ccp|tnv|cakm
      |cr|crj|crk|crl|crm|csw|iu|nsk|oj|ojs|cans
      |xcr|cari
      |cjm|cham
      |chr|cher
      |xco|chrs
      |cop|copt
      |ecy|cprt
      |ab|abq|ady|agx|akv|alr|alt|ani|aqc|atv|av|az-ru|ba|be|bg|bhh|bph|bua|bxm|ce|chm|cji|ckt|c\
      lw|crh|cu|cv|dar|ddo|dlg|dng|enf|enh|eve|evn|gdo|gin|gld|huz|inh|itl|jct|jdt|kaa|kap|kbd|k\
      ca|ket|khv|kim|kjh|kk|koi|kpt|kpy|krc|krk|ku-am|ku-az|ku-ge|ku-tm|kum|kv|kva|ky|lbe|lez|md\
      f|mk|mn|mns|mrj|mtm|mud|myv|ndf|neg|nio|niv|nog|oaa|oac|omk|orv|os|osd|paq|rsk|ru|rue|rut|\
      sah|sel|sgh|sia|sjd|sjt|sr|sty|tab|tg|tin|tt|tyv|ude|udi|udm|ug-kz|ug-mn|ugh|uk|ulc|uz-cn|\
      xal|xas|xdq|xpm|xrm|xrn|xwo|yai|ykg|ykh|ynk|yrk|ysr|yug|yux|zko|zkz|cyrl
      |agi|ahr|anp|anq|anr|aph|asr|awa|bap|bee|bfb|bfy|bfz|bgc|bgd|bgq|bgw|bha|bhb|bhd|bhi|bhj|b\
      ho|bht|bhu|bix|biy|bjj|bmj|bns|bpx|bra|brd|brx|btv|byh|byw|cdh|cdj|cdm|cdn|chx|cih|ctn|daq\
      |dhi|dhw|doi|drq|dry|dty|duh|dus|dwz|emg|emu|fmu|gbk|gbm|gdx|ghe|goj|gok|gon|gra|gvr|gyo|h\
      i|hif|hlb|hne|hoc|hoj|hoy|hut|jee|jml|jnl|jns|jul|kex|kfb|kfk|kfp|kfq|kfr|kfs|kfu|kfx|kfy|\
      kgj|khn|kif|kip|kjl|kjo|kkt|kle|klr|kmj|knn|kok|kra|kru|ksz|kte|kwx|kyv|kyw|kzq|lae|lbf|lb\
      m|lbr|lhm|lif|lmh|loy|luu|mag|mai|mgp|mjl|mjt|mjz|mkb|mke|mr|mrr|mtr|mut|mwr|nao|ncd|ne|ne\
      w|nll|nlx|nmm|noe|noi|nwx|ola|oon|pch|pci|pgg|phd|phw|pum|pwr|raa|rab|raf|raj|rav|rji|rjs|\
      rtw|rwr|sa|sck|scp|sd-in|sgj|sjp|skj|soi|srx|suz|swv|syw|taj|tcn|tdb|tdg|tdh|tge|the|thf|t\
      hl|thq|thr|ths|tij|tkb|tkt|ttz|vah|vas|vav|vay|vjk|wbr|wly|wme|wtm|xnr|xsr|ybh|ybi|deva
      |egy|egyp
      |xly|elym
      |agj|ahg|alw|am|anu|awn|bcq|bst|byn|dox|drs|gez|gmv|gof|gru|har|hdy|ior|kqy|ktb|mdx|mdy|mu\
      z|mvz|mym|sgw|stv|ti|tig|wal|wle|xan|zwa|ethi
      |bbl|jge|ka|oav|sva|xmf|geor
      |esg|gonm
      |got|goth
      |oty|gran
      |aat|bgx|cpg|ecr|el|grc|pnt|scx|tsd|uum|xpg|yej|grek
      |cdi|dhn|dho|dub|gas|gbl|gu|gujr
      |pa|guru
      |jje|okm|hang
      |how|oko|swi|zch|zeh|zgb|zgm|zgn|zhd|zlj|zln|zlq|zqe|zyg|zyn|zzj|hani
      |cdo|cjy|cnp|cpx|csp|czh|gan|hak|hnm|hsn|luh|mnp|nan|sjc|wuu|yue-cn|zh|hans
      |ltc|lzh|yue|zh-au|zh-bn|zh-gb|zh-gf|zh-hk|zh-id|zh-mo|zh-pa|zh-pf|zh-ph|zh-sr|zh-th|zh-tw\
      |zh-us|zh-vn|zh-yue|hant
      |aij|czk|hbo|he|huy|itk|jbe|jpa|jpr|jrb|jye|lad|lsd|trg|yhd|yi|yih|yud|zrp|hebr
      |hlu|hluw
      |hnj|mww|hmnp
      |ett|osc|pgn|xve|ital
      |osi|tes|java
      |ams|ja|yoi|jpan
      |juc|jurc
      |eky|kvy|kyu|kali
      |ain|ryu|kana
      |pgd|khar
      |brb|km|krr|krv|okz|pcb|rka|smu|tpu|xhm|xkk|khmr
      |zkt|kits
      |brw|kfa|kfd|kfg|kn|sle|tcy|vmd|knda
      |ko|kore
      |cuu|kkh|nod|stu|lana
      |alk|brv|kjg|kuf|lbo|lo|ncq|nev|ngt|oyb|pho|pnx|sct|sqq|sss|tth|tto|laoo
      |gml|latf
      |mga|latg
      |ky-tr|sr-me|sr-ro|sr-tr|latn
      |lep|lepc
      |lab|lina
      |gmy|linb
      |lis|lisu
      |imy|xlc|lyci
      |xld|lydi
      |mid|myz|mand
      |xmn|mani
      |xzh|marc
      |dmf|medf
      |xmr|merc
      |aaf|all|kev|kfh|mjq|mjr|mjv|ml|pcf|pcg|pkr|udg|yea|mlym
      |omr|modi
      |bxu|mn-cn|mnc|mvf|mong
      |mro|mroo
      |omp|mtei
      |aio|blk|bwe|csh|csj|dnu|dnv|hpo|int|jkp|kht|kjp|ksu|ksw|kvq|kvt|kxf|kxk|mnw|mwt|my|obr|om\
      x|pce|phk|pll|pwo|pyx|rbb|rki|rmz|shn|tco|tjl|tvn|yin|zkn|mymr
      |xna|narb
      |nwc|newa
      |nqo|nkoo
      |pgl|xpi|ogam
      |sat|olck
      |otk|orkh
      |bdv|bfw|dso|dwk|gaq|gbj|gdb|jun|juy|or|peg|rei|spv|uki|xis|zrg|orya
      |osa|osge
      |oui|ougr
      |ctd|pauc
      |pal|phli
      |obm|phn|phnx
      |hmd|ktp|lpo|sfm|ygp|yna|ysy|ywq|ywu|plrd
      |xpr|prti
      |abl|rjng
      |rhg|rohg
      |non|nrn|sxu|runr
      |sam|smp|samr
      |xsa|sarb
      |saz|saur
      |och|seal
      |ase|sgnw
      |xsd|sidt
      |si|sinh
      |sog|sogd
      |srb|sora
      |cmg|soyo
      |aii|amw|bhn|bjf|hrt|kqd|lhs|oar|syc|syn|syr|tmr|syrc
      |tbk|tagb
      |hii|jna|scu|takr
      |tdd|thi|tale
      |khb|talu
      |bfq|ctt|cty|era|iru|kfe|kfi|muv|ta|tcx|vaa|xua|xub|xuj|taml
      |txg|tang
      |blt|soa|tyr|tavt
      |cde|gau|key|kfc|lmn|mju|nit|ort|pcj|te|wbq|wsg|yeu|telu
      |cnu|gho|shi|tda|zen|zgh|tfng
      |dv|thaa
      |bzi|cbn|cog|kdt|khf|kjt|kxm|lcp|lwl|lwm|mkm|mlf|mpz|mra|nyl|nyw|pht|phu|prt|pww|skb|sou|t\
      h|thm|tts|ugo|urk|yoy|thai
      |adx|bfu|bkk|bo|bro|cgk|cna|dka|dre|dz|dzl|ght|goe|jda|jya|kbg|kgy|khg|kjz|kkf|lbj|lkh|luk\
      |lya|muk|neh|npb|ole|otb|sbu|sgt|sip|spt|tgf|tsj|twm|xkf|zau|tibt
      |nst|tnsa
      |txo|toto
      |uga|ugar
      |vai|vaii
      |nnp|wcho
      |peo|xpeo
      |akk|hit|htx|nei|oht|xsux
      |ii|nos|nsd|nsf|nsv|nty|smh|yig|yiv|ysd|ysn|ysp|yiii
      """;

  private static final String LIKELY_REGIONS =
      """
      |ps-arab|af
      |sq-latn|al
      |bn-beng|ccp-cakm|bd
      |pt-latn|yrl-latn|br
      |ln-latn|cd
      |gsw-latn|ch
      |bo-tibt|zh-hans|cn
      |de-latn|nds-latn|de
      |da-latn|dk
      |ar-arab|eg
      |ca-latn|es-latn|es
      |om-latn|ti-ethi|et
      |fo-latn|fo
      |fr-latn|oc-latn|fr
      |os-cyrl|ge
      |ee-latn|gh
      |ff-adlm|gn
      |el-grek|gr
      |yue-hant|hk
      |hr-latn|hr
      |ga-latn|ie
      |ta-taml|in
      |ckb-arab|syr-syrc|iq
      |fa-arab|lrc-arab|ir
      |it-latn|it
      |mas-latn|ke
      |ko-kore|kr
      |kk-cyrl|kz
      |shn-mymr|mm
      |ms-latn|my
      |ha-latn|yo-latn|ng
      |nl-latn|nl
      |nb-latn|se-latn|no
      |ne-deva|np
      |qu-latn|pe
      |ur-arab|pk
      |ro-latn|ro
      |sr-cyrl|sr-latn|rs
      |ru-cyrl|ru
      |sv-latn|se
      |ff-latn|sn
      |so-latn|so
      |ku-latn|tr-latn|tr
      |zh-hant|tw
      |sw-latn|tz
      |teo-latn|ug
      |en-latn|us
      |af-latn|st-latn|tn-latn|za
      """;

  private static final String REGION_CLUSTERS =
      """
      |es-latn|pt-latn|419,ag,ai,ar,aw,bb,bl,bm,bo,bq,br,bs,bv,bz,ca,cl,co,cr,cu,cw,dm,do,ec,fk,\
      gd,gf,gl,gp,gs,gt,gy,hn,ht,jm,kn,ky,lc,mf,mq,ms,mx,ni,pa,pe,pm,pr,py,sr,sv,sx,tc,tt,us,uy,\
      vc,ve,vg,vi
      |en-latn|as,ca,gu,mh,mp,ph,pr,um,us,vi
      |ar-arab|dz,eh,ly,ma,mr,tn
      |zh-hant|hk,mo
      """;

  private static final String PARENTS =
      """
      |en-latn-150|en-latn-ag|en-latn-ai|en-latn-au|en-latn-bb|en-latn-bm|en-latn-bs|en-latn-bw|\
      en-latn-bz|en-latn-cc|en-latn-ck|en-latn-cm|en-latn-cx|en-latn-cy|en-latn-dg|en-latn-dm|en\
      -latn-er|en-latn-fj|en-latn-fk|en-latn-fm|en-latn-gb|en-latn-gd|en-latn-gg|en-latn-gh|en-l\
      atn-gi|en-latn-gm|en-latn-gs|en-latn-gy|en-latn-hk|en-latn-id|en-latn-ie|en-latn-il|en-lat\
      n-im|en-latn-in|en-latn-io|en-latn-je|en-latn-jm|en-latn-ke|en-latn-ki|en-latn-kn|en-latn-\
      ky|en-latn-lc|en-latn-lr|en-latn-ls|en-latn-mg|en-latn-mo|en-latn-ms|en-latn-mt|en-latn-mu\
      |en-latn-mv|en-latn-mw|en-latn-my|en-latn-na|en-latn-nf|en-latn-ng|en-latn-nr|en-latn-nu|e\
      n-latn-nz|en-latn-pg|en-latn-pk|en-latn-pn|en-latn-pw|en-latn-rw|en-latn-sb|en-latn-sc|en-\
      latn-sd|en-latn-sg|en-latn-sh|en-latn-sl|en-latn-ss|en-latn-sx|en-latn-sz|en-latn-tc|en-la\
      tn-tk|en-latn-to|en-latn-tt|en-latn-tv|en-latn-tz|en-latn-ug|en-latn-vc|en-latn-vg|en-latn\
      -vu|en-latn-ws|en-latn-za|en-latn-zm|en-latn-zw|en-latn-001
      |en-latn-at|en-latn-be|en-latn-ch|en-latn-cz|en-latn-de|en-latn-dk|en-latn-ee|en-latn-es|e\
      n-latn-fi|en-latn-fr|en-latn-ge|en-latn-hu|en-latn-it|en-latn-lt|en-latn-lv|en-latn-nl|en-\
      latn-no|en-latn-pl|en-latn-pt|en-latn-ro|en-latn-se|en-latn-si|en-latn-sk|en-latn-ua|en-la\
      tn-150
      |hi-latn|en-latn-in
      |es-latn-ar|es-latn-bo|es-latn-br|es-latn-bz|es-latn-cl|es-latn-co|es-latn-cr|es-latn-cu|e\
      s-latn-do|es-latn-ec|es-latn-gt|es-latn-hn|es-latn-mx|es-latn-ni|es-latn-pa|es-latn-pe|es-\
      latn-pr|es-latn-py|es-latn-sv|es-latn-us|es-latn-uy|es-latn-ve|es-latn-419
      |nb-latn|nn-latn|no-latn
      |pt-latn-ao|pt-latn-ch|pt-latn-cv|pt-latn-gq|pt-latn-gw|pt-latn-lu|pt-latn-mo|pt-latn-mz|p\
      t-latn-st|pt-latn-tl|pt-latn-pt
      |zh-hant-mo|zh-hant-hk
      """;

  private static final String OTHER_LANGUAGES =
      """
      |aa|ab|ae|av|ay|bi|ch|co|cr|cu|fj|gn|ho|ht|hz|ik|in|iw|ji|kg|kj|kr|kv|la|li|mh|na|ng|nv|oj\
      |pi|sm|tl|tw|ty|
      """;

  private static final String ALL_SCRIPTS =
      """
      |adlm|afak|aghb|ahom|arab|aran|armi|armn|avst|bali|bamu|bass|batk|beng|berf|bhks|blis|bopo\
      |brah|brai|bugi|buhd|cakm|cans|cari|cham|cher|chrs|cirt|copt|cpmn|cprt|cyrl|cyrs|deva|diak\
      |dogr|dsrt|dupl|egyd|egyh|egyp|elba|elym|ethi|gara|geok|geor|glag|gong|gonm|goth|gran|grek\
      |gujr|gukh|guru|hanb|hang|hani|hano|hans|hant|hatr|hebr|hira|hluw|hmng|hmnp|hntl|hrkt|hung\
      |inds|ital|jamo|java|jpan|jurc|kali|kana|kawi|khar|khmr|khoj|kits|knda|kore|kpel|krai|kthi\
      |lana|laoo|latf|latg|latn|lepc|limb|lina|linb|lisu|loma|lyci|lydi|mahj|maka|mand|mani|marc\
      |maya|medf|mend|merc|mero|mlym|modi|mong|moon|mroo|mtei|mult|mymr|nagm|nand|narb|nbat|newa\
      |nkgb|nkoo|nshu|ogam|olck|onao|orkh|orya|osge|osma|ougr|palm|pauc|pcun|perm|phag|phli|phlp\
      |phlv|phnx|plrd|prti|rjng|rohg|roro|runr|samr|sara|sarb|saur|seal|sgnw|shaw|shrd|sidd|sidt\
      |sind|sinh|sogd|sogo|sora|soyo|sund|sunu|sylo|syrc|syre|syrj|syrn|tagb|takr|tale|talu|taml\
      |tang|tavt|tayo|telu|teng|tfng|tglg|thaa|thai|tibt|tirh|tnsa|todr|tols|toto|tutg|ugar|vaii\
      |visp|vith|wara|wcho|wole|xpeo|xsux|yezi|yiii|zanb|zinh|zmth|zsye|zsym|zxxx|zyyy|zzzz|
      """;

  private static final String RIGHT_TO_LEFT_SCRIPTS =
      """
      |adlm|arab|armi|avst|chrs|cprt|elym|gara|hatr|hebr|hung|khar|lydi|mand|mani|mend|merc|mero\
      |narb|nbat|nkoo|orkh|ougr|palm|phli|phlp|phnx|prti|rohg|samr|sarb|sidt|sogd|sogo|syrc|thaa\
      |yezi|
      """;

  private static final String GROUP_SIZES =
      """
      |tok|22
      |as|bn|brx|ccp|dz|en-latn-in|gu|hi|hi-latn|kok|kxv|ml|mr|ne|or|pa|sa|ta|te|xnr|23
      |nb-latn-no|nb-latn-sj|nn-latn-no|pa-arab|ta-taml-my|ta-taml-sg|33
      """;

  private static final String LISTS =
      """
      |dsb|hsb| a\s
      |cy| a(c) ~, a(c)\s
      |lb| a(n)\s
      |ga|gd| agus\s
      |pcm| an ~, an\s
      |en-latn-001|en-latn-ca| and\s
      |en|ug| and ~, and\s
      |kok-latn| ani ~, ani\s
      |yrl| asuí\s
      |fil| at ~, at\s
      |hi-latn| aur ~, aur\s
      |cs| a\u00a0
      |sk| a\u00a0~ a\s
      |kxv| aḍe ~, aḍe\s
      |ha| da ~, da\s
      |ms| dan\s
      |id| dan ~, dan\s
      |sq| dhe\s
      |fur|gl|ia|it|pt|rm|sc|scn|vec| e\s
      |ie| e ~,\s
      |af|fy|nl| en\s
      |fr| et\s
      |eu| eta\s
      |br| ha\s
      |bs|ca|hr|kea|pl|sr-latn| i\s
      |sl| in\s
      |lt| ir\s
      |so| iyo\s
      |et|fi|se| ja\s
      |eo| kaj\s
      |kgp| kar\s
      |ee| kple ~, kple\s
      |jv| lan ~, lan\s
      |to| mo ~ mo ~ mo\s
      |blo|sw| na\s
      |ig| na ~, na\s
      |ak| ne ~, ne\s
      |zu| ne-~, ne-
      |sv| och\s
      |da|is|nb|nb-latn-no|nb-latn-sj|nn|nn-latn-no|no| og\s
      |fo| og ~, og\s
      |jgo| pɔp ~, ḿbɛn ŋ́gɛ ~, ŋ́gɛ\s
      |su| sareng ~, sareng\s
      |mt| u ~, u\s
      |ceb| ug ~, ug\s
      |ksh|lv| un\s
      |de|gsw|wae| und\s
      |uz| va\s
      |tr| ve\s
      |vi| và\s
      |az| və\s
      |tk| we\s
      |ast|es| y\s
      |yo| àti~,\s
      |hu| és\s
      |ku| û\s
      |ro| și\s
      |el| και\s
      |tg| ва ~,\s
      |ky| жана\s
      |kk| және ~,\s
      |bg|bs-cyrl|mk|ru|sr| и\s
      |cv| тата\s
      |sah| уонна\s
      |be|uk| і\s
      |ba|tt| һәм\s
      |os| ӕмӕ\s
      |hy| և\s
      |yi| און\s
      |he| ו
      |ps| او ~، او ~،\s
      |ur| اور ~، اور ~،\s
      |ks| تٕہ ~، تٕہ ~،\s
      |kk-arab| جانە ~ جانە ~،\s
      |fa| و ~، و ~،\u200f\s
      |ar| و~ و~ و
      |sd| ۽ ~، ۽ ~،\s
      |syr| ܘ~ ܘ~ ܘ
      |mr| आणि\s
      |brx| आरो ~, आरो\s
      |kxv-deva| ऑड़े ~, ऑड़े\s
      |hi| और\s
      |mai| और ~, और\s
      |xnr| कने ~, कने\s
      |sa| तथा ~, तथा\s
      |ks-deva| ति ~, ति\s
      |doi| ते ~, ते\s
      |ne| र\s
      |mni| অমসুং\s
      |as| আৰু\s
      |bn| এবং\s
      |pa| ਅਤੇ\s
      |gu| અને\s
      |kxv-orya| ଅଡ଼େ ~, ଅଡ଼େ\s
      |or| ଓ ~, ଓ\s
      |ta| மற்றும்\s
      |te| మరియు\s
      |kxv-telu| మరియు ~, మరియు\s
      |kn| ಮತ್ತು ~, ಮತ್ತು\s
      |si| සහ ~, සහ\s
      |lo| ແລະ ~,\s
      |dz| དང་ ~ དང་ ~ དང་\s
      |my| နှင့် ~ နှင့် ~၊\s
      |shn| လႄႈ ~ လႄႈ ~၊\s
      |ka| და\s
      |am| እና ~ እና ~፣\s
      |chr| ᎠᎴ ~, ᎠᎴ\s
      |csw| ᐊᐠᐘ ~,\s
      |km| និង\u200b~ និង\s
      |ko| 및\s
      |ccp| 𑄃𑄳𑄃\s
      |ff-adlm| 𞤫 ~⹁ 𞤫 ~⹁\s
      |az-cyrl|pa-arab|sd-deva|uz-arab|uz-cyrl|,\s
      |th|และ~ และ~\s
      |ti|ን ~ን ~፣ ~ን
      |ja|、~、~、
      |zh-hant-hk|及~及~、
      |yue|同~同~、
      |zh|和~和~、
      |ii|ꌋꆀ~ꌋꆀ~、
      """;
}
