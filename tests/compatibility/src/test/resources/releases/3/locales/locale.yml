default: en
available: [en, de, pirate]
fallbacks:
  pirate: [ru]
default_fallbacks: [de]
names:
  pirate: Pirate speak
rtl: [pirate]
