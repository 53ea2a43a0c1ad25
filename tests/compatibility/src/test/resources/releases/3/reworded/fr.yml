fr:
  greeting: "Salut %{name}, %{mood}"
  says: {female: "Elle dit %{content}", other: "On dit %{content}"}
  slogan: Vive le thé
