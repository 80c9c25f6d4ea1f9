# Growing seasons, some over the new year, as boxes.
# Run: julia --project=bindings/julia examples/seasons.jl

using Boxicity

months = ["barley" => (3, 7), "maize" => (6, 10), "leeks" => (9, 1), "onions" => (12, 4), "peas" => (4, 5)]
model = ArcModel(12, last.(months))
boxes = represent(model)
verify(boxes, model)

println("dimension ", dimension(boxes), ", lower bound ", lower_bound(boxes))
for (vertex, (crop, _)) in enumerate(months)
    println(rpad(crop, 8), join(boxes[vertex, :], " × "))
end
println("because of ", join(first.(months[evidence(boxes).vertices]), ", "))
