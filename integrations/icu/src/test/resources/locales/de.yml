de:
  # @args when, length
  # @format when: relative, length: duration
  seen: "Gesehen %{when}, Dauer: %{length}"
  # @args distance, views
  # @format distance: unit(kilometer), views: compact
  tour: "%{distance}, %{views} Aufrufe"
  # @args day, gifts
  # @format day: skeleton(MMMMd), gifts: either
  birthday: "Am %{day}: %{gifts}"
