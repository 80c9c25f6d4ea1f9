# The extension for Graphs.jl, against the stand-in beside this file.
using Boxicity, Graphs, Serialization, Test

@testset "a graph of Graphs.jl" begin
    square = Graphs.ListedGraph(5, [1 => 2, 2 => 3, 3 => 4, 4 => 1], false)
    boxes = search(square)
    @test size(boxes) == (5, 2) && verify(boxes, square) && !classify(square).circular_arc
    @test deserialize(seekstart((io = IOBuffer(); serialize(io, boxes); io))) == boxes
    @test_throws ArgumentError search_web(square)
    chain = Graphs.ListedGraph(3, [1 => 2, 2 => 3], true)
    @test Boxicity.realizer(search_order(chain; reverse = true)) == [[3, 2, 1]]
    @test_throws ArgumentError search_order(square)
    @test Set(keys(Boxicity.niches(search_web(chain)).boxes)) == Set([2, 3])
    @test Set(keys(Boxicity.niches(search_web(chain; reverse = true)).boxes)) == Set([1, 2])
end
