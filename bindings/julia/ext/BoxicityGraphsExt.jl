# Lets every function that takes a graph take one of Graphs.jl. Julia loads this from 1.9 on.
module BoxicityGraphsExt

using Boxicity: Boxicity, BoxGraph, Web
using Graphs: AbstractGraph, dst, edges, is_directed, nv, src, vertices

function arrows(graph::AbstractGraph)::Vector{Tuple{Int,Int}}
    collect(vertices(graph)) == 1:nv(graph) || throw(ArgumentError("the graph's vertices must be 1 to $(nv(graph))"))
    return Tuple{Int,Int}[(src(edge), dst(edge)) for edge in edges(graph)]
end

Boxicity.BoxGraph(graph::AbstractGraph) = BoxGraph(nv(graph), arrows(graph))

function Boxicity.Web(graph::AbstractGraph; reverse::Bool = false)
    is_directed(graph) || throw(ArgumentError("an undirected graph does not say who eats whom"))
    links = [reverse ? (tail, head) : (head, tail) for (tail, head) in arrows(graph)]
    return Boxicity.named_web(sort!(unique(first.(links))), sort!(unique(last.(links))), links)
end

function Boxicity.Poset(graph::AbstractGraph; reverse::Bool = false)
    is_directed(graph) || throw(ArgumentError("an undirected graph does not say which element is below"))
    return Boxicity.Poset(nv(graph), arrows(graph); reverse = reverse)
end

end
