"""
    BoxGraph(vertex_count, edges = ())
    BoxGraph(adjacency::AbstractMatrix)
    BoxGraph(model::ArcModel)
    BoxGraph(graph::Graphs.AbstractGraph)

A simple undirected graph on the vertices `1:vertex_count`. Loops and repeated edges are ignored.

Each edge is a tuple, a pair, or anything else that `Tuple` turns into two vertices. In a dense or
sparse matrix, two vertices are adjacent if either of their two entries is not zero.
"""
struct BoxGraph
    handle::Handle

    BoxGraph(handle::Handle) = new(handle)
end

BoxGraph(source::Any) = throw(ArgumentError(
    "a $(typeof(source)) is no graph; for edges give BoxGraph(vertex_count, edges), and for arcs ArcModel(circumference, arcs)",
))

function BoxGraph(count::Integer, edges::Any = ())
    count >= 0 || throw(ArgumentError("the number of vertices is $count"))
    return add_edges!(BoxGraph(Handle(out -> check(box_graph_new(count, out)), box_graph_free)), edges)
end

function BoxGraph(model::ArcModel)
    return BoxGraph(Handle(out -> reading(pointer -> check(box_graph_from_model(pointer, out)), model.handle), box_graph_free))
end

function BoxGraph(adjacency::AbstractMatrix)
    Base.require_one_based_indexing(adjacency)
    count = size(adjacency, 1)
    count == size(adjacency, 2) || throw(DimensionMismatch("an adjacency matrix is square, not $(size(adjacency))"))
    graph, offsets, neighbours = BoxGraph(count), Csize_t[0], Csize_t[]
    matrix = issparse(adjacency) && !(adjacency isa SparseMatrixCSC) ? sparse(adjacency) : adjacency
    for column in 1:count
        append_neighbours!(neighbours, matrix, column)
        push!(offsets, length(neighbours))
    end
    changing(pointer -> check(box_graph_add_csr(pointer, offsets, neighbours, length(neighbours))), graph.handle)
    return graph
end

function is_absent(entry::Any, row::Int, column::Int)::Bool
    entry isa Number && isfinite(entry) && return iszero(entry)
    throw(ArgumentError("the entry [$row, $column] is $(repr(entry)); put 0 where there is no edge"))
end

function append_neighbours!(neighbours::Vector{Csize_t}, matrix::AbstractMatrix, column::Int)::Nothing
    for row in axes(matrix, 1)
        is_absent(matrix[row, column], row, column) || push!(neighbours, row - 1)
    end
end

# A sparse matrix may store zeros.
function append_neighbours!(neighbours::Vector{Csize_t}, matrix::SparseMatrixCSC, column::Int)::Nothing
    for entry in nzrange(matrix, column)
        is_absent(nonzeros(matrix)[entry], rowvals(matrix)[entry], column) || push!(neighbours, rowvals(matrix)[entry] - 1)
    end
end

"""
    Boxicity.add_edge!(graph, from, to) -> graph

Add one edge.
"""
function add_edge!(graph::BoxGraph, from::Integer, to::Integer)::BoxGraph
    count = vertex_count(graph)
    changing(pointer -> check(box_graph_add_edge(pointer, from_zero(from, count), from_zero(to, count))), graph.handle)
    return graph
end

"""
    add_edges!(graph, edges) -> graph

Add all of these edges, or none if one is refused.
"""
function add_edges!(graph::BoxGraph, edges::Any)::BoxGraph
    edges isa AbstractMatrix && throw(ArgumentError("for a matrix with an edge in each row, give eachrow(matrix)"))
    count, froms, tos = vertex_count(graph), Csize_t[], Csize_t[]
    for edge in edges
        from, to = both(edge, "edge")
        push!(froms, from_zero(from, count))
        push!(tos, from_zero(to, count))
    end
    changing(pointer -> check(box_graph_add_edges(pointer, froms, tos, length(froms))), graph.handle)
    return graph
end

vertex_count(graph::BoxGraph)::Int = reading(box_graph_vertex_count, graph.handle)

"""
    Boxicity.edges(graph_web_or_poset) -> Vector

Each edge of a graph once, as a tuple. A web gives `(consumer, resource)` and an order `(below, above)`, by name.
"""
edges(graph::BoxGraph)::Vector{Tuple{Int,Int}} = read_pairs(box_graph_get_edges, graph.handle)

function read_pairs(give::Function, handle::Handle)::Vector{Tuple{Int,Int}}
    return reading(handle) do pointer
        count = Ref{Csize_t}(0)
        check(give(pointer, C_NULL, C_NULL, 0, count))
        firsts, seconds = (Vector{Csize_t}(undef, count[]) for _ in 1:2)
        check(give(pointer, firsts, seconds, count[], count))
        [(Int(first) + 1, Int(second) + 1) for (first, second) in zip(firsts, seconds)]
    end
end

describe(graph::BoxGraph)::String = "BoxGraph of $(vertex_count(graph)) vertices"
