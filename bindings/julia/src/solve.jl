# The long calls.

const Input = Union{ArcModel,BoxGraph,Web,Poset}
const Classes = NamedTuple{(:interval, :proper_circular_arc, :circular_arc),NTuple{3,Bool}}
const Witness = NamedTuple{(:vertices, :minimal),Tuple{Vector{Int},Bool}}

# Runs one C function with the input's handle and the options, and throws unless it succeeds.
function solve(perform::Function, input::Input; options...)::Nothing
    with_options(; options...) do call
        reading(input.handle) do pointer
            status = perform(pointer, call.options)
            if status_name(status) == :not_circular_arc
                message = renumber(unsafe_string(boxicity_last_error()))
                throw(BoxicityError(:not_circular_arc, message, find_witness(input; options...).vertices))
            end
            check(status, call)
        end
    end
end

function make(maker::Function, free::Function, input::Union{ArcModel,BoxGraph}; options...)::Handle
    return Handle(out -> solve((pointer, chosen) -> maker(pointer, chosen, out), input; options...), free)
end

# Runs a search that stores a new handle, and gives what `finish` makes of that.
function searched(finish::Function, maker::Function, free::Function, input::Handle; options...)
    return with_options(; options...) do call
        status, found = Status(0), nothing
        handle = Handle(out -> (status = reading(pointer -> maker(pointer, call.options, out), input)), free)
        status == 0 && (found = finish(handle))
        call.thrown === nothing || task_local_storage(:BoxicityBest, found)
        check(status, call)
        found
    end
end

names_of(input::Input)::Vector{Any} = input isa Web ? Any[input.consumers; input.resources] : input isa Poset ? input.elements : []

with_source(handle::Handle, input::Input)::Boxes = with_warning(Boxes(handle, input, names_of(input)))

searched(maker::Function, input::Input; options...)::Boxes =
    searched(handle -> with_source(handle, input), maker, box_rep_free, input.handle; labels = names_of(input), options...)

"""
    best_so_far(::InterruptException) -> Union{Boxes,Fit,Nothing}

The best answer of the search that Ctrl-C has just ended in this task, if it had one.
"""
best_so_far(::InterruptException)::Union{Boxes,Fit,Nothing} = get(task_local_storage(), :BoxicityBest, nothing)

"""
    search(input; effort = 1, time_limit = nothing, seed = 0, threads = 1, on_bounds = nothing, progress = nothing) -> Boxes

Verified boxes for a [`BoxGraph`](@ref), or anything that makes one. For an [`ArcModel`](@ref), it seeks the one
dimension that [`represent`](@ref) can leave. For [`Boxes`](@ref), it goes on from them, and no bound gets worse.
After Ctrl-C, see [`best_so_far`](@ref).

- `effort`: 0 gives the first answer, and 1 some seconds of work. With `seed`, it fixes the result.
- `time_limit`: seconds after which the best answer so far is returned. With no `effort`, all of them are used.
  Only a first answer may run on, for a third of the limit and 4 s more.
- `threads`: 0 is one for each core. The result of an `effort` does not depend on it.
- `on_bounds(lower, upper)`: called when a bound moves. Returning `false` ends with the best answer so far.
- `progress`: as for [`represent`](@ref).
- `at_most` or `at_least`: work on that one question. [`Boxicity.at_most`](@ref) then gives the verdict.
- `minimal`: afterwards, shrink the evidence until no vertex can be taken out of it.
- `checkpoint`: a file to which the best answer is saved during the search and at its end. If that last save
  fails, there is a warning, and [`Boxicity.checkpoint_error`](@ref) gives the cause.
"""
search(graph::BoxGraph; options...)::Boxes = searched(boxicity_search, graph; options...)
search(model::ArcModel; options...)::Boxes = searched(boxicity_search_model, model; options...)

"""
    search_cubes(graph; options...) -> Boxes

As [`search`](@ref), but all boxes are cubes of one size, and the lower bound is one on the cubicity.
"""
search_cubes(graph::BoxGraph; options...)::Boxes = searched(boxicity_search_cubes, graph; options...)

"""
    search_web(web; reverse = false, options...) -> Boxes

A box for each consumer that holds exactly the points of its resources, for a [`Boxicity.Web`](@ref) or anything
that makes one. The rows are the consumers and then the resources; [`Boxicity.niches`](@ref) gives them by name.
"""
search_web(web::Web; options...)::Boxes = searched(boxicity_search_web, web; options...)
search_web(source::Any; reverse::Bool = false, options...)::Boxes = search_web(Web(source; reverse = reverse); options...)

"""
    search_order(order; reverse = false, options...) -> Boxes

Few linear orders whose intersection is a [`Boxicity.Poset`](@ref), or anything that makes one.
[`Boxicity.realizer`](@ref) gives them.
"""
search_order(poset::Poset; options...)::Boxes = searched(boxicity_search_order, poset; options...)
search_order(source::Any; reverse::Bool = false, options...)::Boxes =
    search_order(Poset(source; reverse = reverse); options...)

"""
    represent(input; method = :fewest, cut = nothing, witness_budget = nothing, progress = nothing) -> Boxes

Boxes for an [`ArcModel`](@ref), a [`BoxGraph`](@ref) or an adjacency matrix. A graph that is not
circular-arc throws a [`BoxicityError`](@ref) with a witness.

- `method`: `:fewest`, `:algorithm1` (at most 2k + 1 dimensions for boxicity k) or `:algorithm2` (k + 2).
- `cut`: the position at which to cut the circle. With it, `second_cut` is the other point of `:algorithm2`.
- `checkpoint`: a file to which the result is saved.
- `witness_budget`: a limit on the search for a witness, in vertices and edges looked at.
- `progress(stage, done, total)`: called now and then. Returning `false` cancels, and an exception is
  passed on. `total` is 0 if it is not known.
"""
represent(model::ArcModel; options...)::Boxes = with_source(make(boxicity_approx, box_rep_free, model; options...), model)
represent(graph::BoxGraph; options...)::Boxes =
    with_source(make(boxicity_approx_graph, box_rep_free, graph; options...), graph)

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

Check that the boxes meet exactly as the model, graph or web says. If not, throw a [`BoxicityError`](@ref) whose
witness is a wrong pair. For a graph they may be plain: any matrix of ranges, with a row for each vertex.
"""
function verify(boxes::Boxes, input::Input; options...)::Bool
    verifier = input isa ArcModel ? box_rep_verify : input isa Web ? box_rep_verify_web :
               input isa Poset ? box_rep_verify_order : box_rep_verify_graph
    return verified(input; options...) do pointer, chosen, pair...
        reading(result -> verifier(result, pointer, chosen, pair...), boxes.handle)
    end
end

function verify(boxes::AbstractMatrix{<:AbstractUnitRange{<:Integer}}, graph::BoxGraph; options...)::Bool
    size(boxes, 1) == vertex_count(graph) ||
        throw(DimensionMismatch("there are $(size(boxes, 1)) boxes for $(vertex_count(graph)) vertices"))
    empty = findfirst(isempty, boxes)
    empty === nothing || throw(ArgumentError("the box of vertex $(empty[1]) is empty in dimension $(empty[2])"))
    lows, highs = (Int64[side(range) for range in permutedims(boxes)] for side in (first, last))
    return verified(graph; options...) do pointer, chosen, pair...
        box_graph_verify_boxes(pointer, lows, highs, size(boxes, 2), chosen, pair...)
    end
end

verify(boxes::Boxes, graph::BoxGraph; options...)::Bool = invoke(verify, Tuple{Boxes,Input}, boxes, graph; options...)

function verified(verifier::Function, input::Input; options...)::Bool
    one, other = Ref{Csize_t}(0), Ref{Csize_t}(0)
    solve(input; options...) do pointer, chosen
        status = verifier(pointer, chosen, one, other)
        status_name(status) == :wrong_pair || return status
        throw(BoxicityError(:wrong_pair, renumber(unsafe_string(boxicity_last_error())), Int[one[] + 1, other[] + 1]))
    end
    return true
end

# The collector cannot see a graph's memory, so one made for a single call is let go at once.
function with_graph(body::Function, source::Any)
    source isa Integer && throw(ArgumentError("a number is no graph; give BoxGraph(vertex_count, edges)"))
    graph = BoxGraph(source)
    try
        result = body(graph)
        return result isa Boxes ? Boxes(result.handle, source, result.labels) : result
    catch thrown
        best = thrown isa InterruptException ? best_so_far(thrown) : nothing
        best isa Boxes && task_local_storage(:BoxicityBest, Boxes(best.handle, source, best.labels))
        rethrow()
    finally
        close(graph)
    end
end

for name in (:search, :search_cubes, :represent, :find_model, :bounds, :classify, :find_witness)
    @eval $name(source::Any; options...) = with_graph(graph -> $name(graph; options...), source)
end

function verify(boxes::AbstractMatrix{<:AbstractUnitRange{<:Integer}}, source::Any; reverse::Bool = false, options...)::Bool
    boxes isa Boxes && question(boxes) == :web && return verify(boxes, Web(source; reverse = reverse); options...)
    boxes isa Boxes && question(boxes) == :order && return verify(boxes, Poset(source; reverse = reverse); options...)
    return with_graph(graph -> verify(boxes, graph; options...), source)
end
