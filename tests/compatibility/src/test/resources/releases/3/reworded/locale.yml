names:
  fr: Gaulois
