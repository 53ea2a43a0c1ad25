pirate:
  new: Fresh plunder
