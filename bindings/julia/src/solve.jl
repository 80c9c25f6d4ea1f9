# The long calls.

const Classes = NamedTuple{(:interval, :proper_circular_arc, :circular_arc),NTuple{3,Bool}}
const Witness = NamedTuple{(:vertices, :minimal),Tuple{Vector{Int},Bool}}

# Runs one C function with the input's handle and the options, and throws unless it succeeds.
function solve(perform::Function, input::Union{ArcModel,BoxGraph}; options...)::Nothing
    with_options(; options...) do call
        reading(input.handle) do pointer
            status = perform(pointer, call.options)
            if status_name(status) == :not_circular_arc
                message = unsafe_string(boxicity_last_error())
                throw(BoxicityError(:not_circular_arc, message, find_witness(input; options...).vertices))
            end
            check(status, call)
        end
    end
end

function make(maker::Function, free::Function, input::Union{ArcModel,BoxGraph}; options...)::Handle
    return Handle(out -> solve((pointer, chosen) -> maker(pointer, chosen, out), input; options...), free)
end

"""
    search(input; effort = 1, time_limit = nothing, seed = 0, on_bounds = nothing, progress = nothing) -> Boxes

Verified boxes for any [`BoxGraph`](@ref) or adjacency matrix. For an [`ArcModel`](@ref), it seeks the one
dimension that [`represent`](@ref) can leave.

- `effort`: 0 gives the first answer, and 1 some seconds of work. With `seed`, it fixes the result.
- `time_limit`: seconds after which the best answer so far is returned. With no `effort`, all of them are used.
- `on_bounds(lower, upper)`: called as the bounds close. Returning `false` ends with the best answer so far.
- `progress`: as for [`represent`](@ref).
"""
search(graph::BoxGraph; options...)::Boxes = Boxes(make(boxicity_search, box_rep_free, graph; options...))
search(model::ArcModel; options...)::Boxes = Boxes(make(boxicity_search_model, box_rep_free, model; options...))

"""
    represent(input; method = :fewest, cut = nothing, witness_budget = nothing, progress = nothing) -> Boxes

Boxes for an [`ArcModel`](@ref), a [`BoxGraph`](@ref) or an adjacency matrix. A graph that is not
circular-arc throws a [`BoxicityError`](@ref) with a witness.

- `method`: `:fewest`, `:algorithm1` (at most 2k + 1 dimensions for boxicity k) or `:algorithm2` (k + 2).
- `cut`: the position at which to cut the circle.
- `witness_budget`: a limit on the search for a witness, in vertices and edges looked at.
- `progress(stage, done, total)`: called now and then. Returning `false` cancels, and an exception is
  passed on. `total` is 0 if it is not known.
"""
represent(model::ArcModel; options...)::Boxes = Boxes(make(boxicity_approx, box_rep_free, model; options...))
represent(graph::BoxGraph; options...)::Boxes = Boxes(make(boxicity_approx_graph, box_rep_free, graph; options...))

"""
    find_model(graph_or_matrix; options...) -> ArcModel

Closed arcs that meet exactly when their vertices are adjacent. Options and errors are those of
[`represent`](@ref).
"""
find_model(graph::BoxGraph; options...)::ArcModel =
    ArcModel(make(ca_model_from_graph, ca_model_free, graph; options...))

"""
    bounds(input; options...) -> (lower, upper)

The lower bound and the dimension that [`represent`](@ref) would give, without the boxes.
"""
function bounds(input::Union{ArcModel,BoxGraph}; options...)::NamedTuple{(:lower, :upper),Tuple{Int,Int}}
    finder = input isa ArcModel ? boxicity_bounds : boxicity_bounds_graph
    lower, upper = Ref{Csize_t}(0), Ref{Csize_t}(0)
    solve((pointer, chosen) -> finder(pointer, chosen, lower, upper), input; options...)
    return (lower = Int(lower[]), upper = Int(upper[]))
end

"""
    classify(graph_or_matrix; options...) -> (interval, proper_circular_arc, circular_arc)

Whether the graph is in each of the three classes.
"""
function classify(graph::BoxGraph; options...)::Classes
    bits = Ref{UInt32}(0)
    solve((pointer, chosen) -> box_graph_classify(pointer, chosen, bits), graph; options...)
    return (interval = bits[] & 1 != 0, proper_circular_arc = bits[] & 2 != 0, circular_arc = bits[] & 4 != 0)
end

"""
    find_witness(graph_or_matrix; options...) -> (vertices, minimal) or nothing

Vertices that induce a graph with no arc model, or `nothing` if the graph has one. `minimal` says that
none of them can be left out; it is false only if the `witness_budget` ran out.
"""
function find_witness(graph::BoxGraph; options...)::Union{Nothing,Witness}
    vertices, count, minimal = Vector{Csize_t}(undef, vertex_count(graph)), Ref{Csize_t}(0), Ref(false)
    solve(graph; options...) do pointer, chosen
        box_graph_find_witness(pointer, chosen, vertices, length(vertices), count, minimal)
    end
    return count[] == 0 ? nothing : (vertices = Int.(resize!(vertices, count[])) .+ 1, minimal = minimal[])
end

"""
    verify(boxes, input; options...) -> true

Check that the boxes meet exactly as the model, graph or matrix says. If not, throw a
[`BoxicityError`](@ref) whose witness is a wrong pair.
"""
function verify(boxes::Boxes, input::Union{ArcModel,BoxGraph}; options...)::Bool
    verifier = input isa ArcModel ? box_rep_verify : box_rep_verify_graph
    one, other = Ref{Csize_t}(0), Ref{Csize_t}(0)
    solve(input; options...) do pointer, chosen
        status = reading(result -> verifier(result, pointer, chosen, one, other), boxes.handle)
        status_name(status) == :wrong_pair || return status
        throw(BoxicityError(:wrong_pair, renumber(unsafe_string(boxicity_last_error())), Int[one[] + 1, other[] + 1]))
    end
    return true
end

# The collector cannot see a graph's memory, so one made for a single call is freed at once.
function with_graph(body::Function, adjacency::AbstractMatrix)
    graph = BoxGraph(adjacency)
    try
        return body(graph)
    finally
        close(graph)
    end
end

for name in (:search, :represent, :find_model, :bounds, :classify, :find_witness)
    @eval $name(adjacency::AbstractMatrix; options...) = with_graph(graph -> $name(graph; options...), adjacency)
end

function verify(boxes::Boxes, adjacency::AbstractMatrix; options...)::Bool
    return with_graph(graph -> verify(boxes, graph; options...), adjacency)
end
