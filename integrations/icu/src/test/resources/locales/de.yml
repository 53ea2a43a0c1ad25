de:
  # @format when: relative, length: duration
  seen: "Gesehen %{when}, Dauer: %{length}"
  # @format distance: unit(kilometer), views: compact
  tour: "%{distance}, %{views} Aufrufe"
  # @format day: skeleton(MMMMd), gifts: either
  birthday: "Am %{day}: %{gifts}"
