# Stands in for the part of Graphs.jl's interface that the extension uses, so that its test needs no registry.
module Graphs

abstract type AbstractGraph{T} end

struct ListedGraph <: AbstractGraph{Int}
    count::Int
    edges::Vector{Pair{Int,Int}}
    is_directed::Bool
end

nv(graph::ListedGraph) = graph.count
vertices(graph::ListedGraph) = Base.OneTo(graph.count)
edges(graph::ListedGraph) = graph.edges
is_directed(graph::ListedGraph) = graph.is_directed
src(edge::Pair) = edge.first
dst(edge::Pair) = edge.second

end
