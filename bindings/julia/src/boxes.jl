const EVIDENCE_KINDS = [
    :none, :cocktail_party, :crossed_pairs, :induced_cycle, :not_interval,
    :cocktail_ring, :crossed_ring, :refuted_core, :join, :apart_paths, :star, :standard_example, :snug_chain, :band,
]
const EvidencePart = NamedTuple{(:kind, :vertices, :bound, :window),Tuple{Symbol,Vector{Int},Int,Int}}

kind_name(kind::Integer)::Symbol = get(EVIDENCE_KINDS, kind + 1, :other)

"""
    Boxes <: AbstractMatrix{UnitRange{Int64}}

What [`search`](@ref) and [`represent`](@ref) return: a row for each vertex and a column for each dimension. Two vertices
are adjacent exactly when their ranges intersect in every column.

`boxes[v, d]` is worked out when asked for, in O(log n), so the result of `represent` takes O(n) memory
whatever its dimension. `boxes[v, :]` is a box and `boxes[:, d]` an axis. Threads may read it at the same time.
"""
struct Boxes <: AbstractMatrix{UnitRange{Int64}}
    handle::Handle
    # What it is saved with: the caller's input, or the handle of an answer.
    source::Any
    labels::Vector{Any}
end

vertex_count(boxes::Boxes)::Int = reading(box_rep_vertex_count, boxes.handle)

"""
    dimension(boxes_or_fit) -> Int

The number of ranges in each box. It is 0 for a complete graph.
"""
dimension(boxes::Boxes)::Int = reading(box_rep_dimension, boxes.handle)

"""
    lower_bound(boxes) -> Int

No boxes for this graph have fewer dimensions. [`evidence`](@ref) shows why.
"""
lower_bound(boxes::Boxes)::Int = reading(box_rep_lower_bound, boxes.handle)

"""
    is_optimal(boxes) -> Bool

Whether the dimension meets the lower bound, and so is the graph's boxicity.
"""
is_optimal(boxes::Boxes)::Bool = dimension(boxes) == lower_bound(boxes)

function verdict(ask::Function, boxes::Boxes, dimension::Integer)::Union{Bool,Missing}
    return (missing, true, false)[reading(pointer -> ask(pointer, dimension), boxes.handle) + 1]
end

"""
    Boxicity.at_most(boxes, k) -> true, false or missing

Whether `k` dimensions are enough. `missing` means that the bounds do not settle it.
"""
at_most(boxes::Boxes, k::Integer)::Union{Bool,Missing} = verdict(box_rep_at_most, boxes, k)

"""
    Boxicity.at_least(boxes, k) -> true, false or missing

Whether `k` dimensions are needed.
"""
at_least(boxes::Boxes, k::Integer)::Union{Bool,Missing} = verdict(box_rep_at_least, boxes, k)

"""
    Boxicity.checkpoint_error(boxes) -> Union{String,Nothing}

Why the call that made these boxes could not write them to its `checkpoint`, if it could not.
"""
function checkpoint_error(boxes::Boxes)::Union{String,Nothing}
    return reading(box_rep_checkpoint_status, boxes.handle) == 0 ? nothing : unsafe_string(boxicity_last_error())
end

function with_warning(boxes::Boxes)::Boxes
    cause = checkpoint_error(boxes)
    cause === nothing || @warn "$cause; save the result yourself"
    return boxes
end

"""
    Boxicity.is_evidence_minimal(boxes) -> Bool

Whether a search with `minimal = true` showed that no vertex can be taken out of the evidence.
"""
is_evidence_minimal(boxes::Boxes)::Bool = reading(box_rep_evidence_is_minimal, boxes.handle)

"""
    Boxicity.evidence_graph6(boxes) -> String

The subgraph on the evidence's vertices, rising. It is empty for an order, or past 4,096 vertices.
"""
evidence_graph6(boxes::Boxes)::String =
    reading(pointer -> text_of((output...) -> box_rep_get_evidence_graph6(pointer, output...)), boxes.handle)

"""
    evidence(boxes) -> (kind, vertices)

The vertices that prove the lower bound. `kind` is `:none`, `:cocktail_party`, `:crossed_pairs`,
`:induced_cycle`, `:not_interval`, `:cocktail_ring`, `:crossed_ring`, `:refuted_core`, `:join`, `:apart_paths`,
`:star`, `:standard_example`, `:snug_chain` or `:band`; `boxicity.h` describes each.
"""
function evidence(boxes::Boxes)::NamedTuple{(:kind, :vertices),Tuple{Symbol,Vector{Int}}}
    return reading(boxes.handle) do pointer
        vertices = Vector{Csize_t}(undef, box_rep_evidence_count(pointer))
        check(box_rep_get_evidence(pointer, vertices, length(vertices)))
        (kind = kind_name(box_rep_evidence_kind(pointer)), vertices = Int.(vertices) .+ 1)
    end
end

"""
    evidence_window(boxes) -> Int

If the evidence is a snug chain or a band, the most pairs that one dimension separates. If it is a ring, how many pairs
in a row form its pattern; if paths, how many corners. Otherwise 0.
"""
evidence_window(boxes::Boxes)::Int = reading(box_rep_evidence_window, boxes.handle)

"""
    evidence_parts(boxes) -> Vector{(kind, vertices, bound, window)}

If the evidence is a join, its parts, whose bounds add up. Otherwise empty.
"""
function evidence_parts(boxes::Boxes)::Vector{EvidencePart}
    vertices, taken = evidence(boxes).vertices, 0
    kind, count, bound, window = Ref{Int32}(0), Ref{Csize_t}(0), Ref{Csize_t}(0), Ref{Csize_t}(0)
    return map(1:Int(reading(box_rep_evidence_part_count, boxes.handle))) do part
        reading(pointer -> check(box_rep_get_evidence_part(pointer, part - 1, kind, count, bound, window)), boxes.handle)
        own = vertices[taken + 1:(taken += Int(count[]))]
        (kind = kind_name(kind[]), vertices = own, bound = Int(bound[]), window = Int(window[]))
    end
end

"""
    Boxicity.cuts(boxes) -> Vector{Float64}

Where [`represent`](@ref) cut the circle: nowhere, at the paper's point p, or at its p and q.
"""
function cuts(boxes::Boxes)::Vector{Float64}
    positions, count = zeros(2), Ref{Csize_t}(0)
    reading(pointer -> check(box_rep_get_cuts(pointer, positions, length(positions), count)), boxes.handle)
    return resize!(positions, count[])
end

"""
    separating_dimension(boxes, u, v) -> Union{Int,Nothing}

The first dimension in which two boxes do not meet, or `nothing` if they meet in all.
"""
function separating_dimension(boxes::Boxes, u::Integer, v::Integer)::Union{Int,Nothing}
    count, found = vertex_count(boxes), Ref{Csize_t}(0)
    reading(boxes.handle) do pointer
        check(box_rep_separating_dimension(pointer, from_zero(u, count), from_zero(v, count), found))
    end
    return found[] == typemax(Csize_t) ? nothing : Int(found[]) + 1
end

Base.size(boxes::Boxes)::Tuple{Int,Int} = (vertex_count(boxes), dimension(boxes))

function Base.getindex(boxes::Boxes, vertex::Int, axis::Int)::UnitRange{Int64}
    checkbounds(boxes, vertex, axis)
    low, high = Ref{Int64}(0), Ref{Int64}(0)
    reading(pointer -> check(box_rep_get_interval(pointer, vertex - 1, axis - 1, low, high)), boxes.handle)
    return low[]:high[]
end

function Base.getindex(boxes::Boxes, vertex::Int, ::Colon)::Vector{UnitRange{Int64}}
    checkbounds(boxes, vertex, :)
    return read_ranges(box_rep_get_box, boxes.handle, vertex, dimension(boxes))
end

function Base.getindex(boxes::Boxes, ::Colon, axis::Int)::Vector{UnitRange{Int64}}
    checkbounds(boxes, :, axis)
    return read_ranges(box_rep_get_axis, boxes.handle, axis, vertex_count(boxes))
end

function Base.collect(boxes::Boxes)::Matrix{UnitRange{Int64}}
    lows, highs = (Matrix{Int64}(undef, reverse(size(boxes))) for _ in 1:2)
    reading(pointer -> check(box_rep_get_boxes(pointer, lows, highs, length(lows))), boxes.handle)
    return permutedims(UnitRange.(lows, highs))
end

function read_ranges(reader::Function, handle::Handle, which::Int, count::Int)::Vector{UnitRange{Int64}}
    lows, highs = Vector{Int64}(undef, count), Vector{Int64}(undef, count)
    reading(pointer -> check(reader(pointer, which - 1, lows, highs, count)), handle)
    return UnitRange.(lows, highs)
end

"""
    Boxicity.question(boxes) -> Symbol

What the shapes are: `:boxes`, `:cubes`, `:web` for boxes and then points, or `:order`.
"""
question(boxes::Boxes)::Symbol = (:boxes, :cubes, :web, :order)[reading(box_rep_question, boxes.handle) + 1]

"""
    Boxicity.labels(boxes) -> Vector

The name of each row: a web's species, a loaded answer's labels, or else its number.
"""
labels(boxes::Boxes)::Vector = isempty(boxes.labels) ? collect(1:vertex_count(boxes)) : copy(boxes.labels)

"""
    Boxicity.niches(boxes) -> (boxes, points)

For a web, a dictionary of each consumer's ranges, and one of each resource's point.
"""
function niches(boxes::Boxes)::NamedTuple{(:boxes, :points)}
    question(boxes) == :web || throw(ArgumentError("only the result of `search_web` has points"))
    names, consumers = labels(boxes), Int(reading(box_rep_consumer_count, boxes.handle))
    return (
        boxes = Dict(names[row] => boxes[row, :] for row in 1:consumers),
        points = Dict(names[row] => first.(boxes[row, :]) for row in consumers + 1:length(names)),
    )
end

"""
    Boxicity.realizer(boxes) -> Vector

For a partial order, each of its linear orders, with the elements from lowest to highest.
"""
function realizer(boxes::Boxes)::Vector
    question(boxes) == :order || throw(ArgumentError("only the result of `search_order` has linear orders"))
    names, order = labels(boxes), Vector{Csize_t}(undef, vertex_count(boxes))
    return map(1:dimension(boxes)) do axis
        reading(pointer -> check(box_rep_get_linear_order(pointer, axis - 1, order, length(order))), boxes.handle)
        names[order .+ 1]
    end
end

# `body` is given an array of texts that end in a NUL.
function with_names(body::Function, names::AbstractVector)
    texts = String[replace(string(name), '\0' => ' ') for name in names]
    return GC.@preserve texts body(Bytes[pointer(text) for text in texts])
end

"""
    Boxicity.svg(boxes_or_fit) -> String
    Boxicity.svg(boxes, names; title = nothing, groups = nothing, whole_names = false) -> String

A picture for one slide. A large result is cut down, and the picture says how. A `title` of "" is none, and rows with
one of the `groups` get one colour. A fit takes those three keywords when it is made.
"""
function svg(boxes::Boxes, names::AbstractVector = labels(boxes); style...)::String
    length(names) == vertex_count(boxes) || throw(DimensionMismatch("there must be one name for each vertex"))
    draw(model) = with_names(names) do texts
        reading(result -> drawn((rest...) -> box_rep_draw(result, model, texts, rest...), length(names); style...), boxes.handle)
    end
    source = boxes.source
    has_arcs = source isa ArcModel && isopen(source) && length(source) == length(names)
    return has_arcs ? reading(draw, source.handle) : draw(C_NULL)
end

const DRAW_WHOLE_NAMES, DRAW_FROM_ONE = 1, 2

# `give` is a C function that takes groups, a title and a style, and then gives a text.
function drawn(
    give::Function, count::Int;
    title::Union{Nothing,AbstractString} = nothing, groups::Union{Nothing,AbstractVector} = nothing, whole_names::Bool = false,
)::String
    groups === nothing || length(groups) == count || throw(DimensionMismatch("there must be one group for each vertex"))
    style = DRAW_FROM_ONE | (whole_names ? DRAW_WHOLE_NAMES : 0)
    heading = title === nothing ? C_NULL : String(title)
    return with_names(something(groups, [])) do texts
        text_of((output...) -> give(groups === nothing ? C_NULL : texts, heading, style, output...))
    end
end

Base.show(io::IO, ::MIME"image/svg+xml", boxes::Boxes)::Nothing = print(io, svg(boxes))

"""
    Boxicity.save_svg(path, boxes_or_fit)

Write [`Boxicity.svg`](@ref) to a file, which is replaced whole or not at all.
"""
function save_svg(path::AbstractString, result::Any)::Nothing
    picture = svg(result)
    return check(boxicity_write_file(c_path(path), picture, sizeof(picture)))
end

# `give(text, capacity, length)` is a C function that gives a text.
function text_of(give::Function)::String
    length = Ref{Csize_t}(0)
    check(give(C_NULL, 0, length))
    text = Vector{UInt8}(undef, length[] + 1)
    check(give(text, length[] + 1, length))
    return String(resize!(text, length[]))
end

"""
    Boxicity.explain(boxes, names = Boxicity.labels(boxes)) -> String

Why the lower bound holds, in words.
"""
function explain(boxes::Boxes, names::AbstractVector = labels(boxes))::String
    reason = with_names([names[vertex] for vertex in evidence(boxes).vertices]) do texts
        reading(result -> text_of((output...) -> box_rep_explain(result, texts, output...)), boxes.handle)
    end
    return "At least $(lower_bound(boxes)): $reason."
end

function describe(boxes::Boxes)::String
    verdict = is_optimal(boxes) ? "optimal" : "lower bound $(lower_bound(boxes))"
    return "Boxes of $(vertex_count(boxes)) vertices in dimension $(dimension(boxes)) ($verdict)"
end
