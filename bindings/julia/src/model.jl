"""
    ArcModel(circumference, arcs = (); half_open = false)

Arcs on a circle, from any collection of `(start, stop)` tuples or pairs. It is a vector of them, to which
`push!` and `append!` add. A slice, a `filter` or a `copy` of it is a model on the same circle.

An arc runs upward from its start, and wraps through the origin if `stop < start`. It is the whole
circle if `stop - start >= circumference`. Arcs that only touch meet, unless they are `half_open`.
"""
struct ArcModel <: AbstractVector{Tuple{Float64,Float64}}
    handle::Handle

    ArcModel(handle::Handle) = new(handle)
end

function ArcModel(circumference::Real, arcs::Any = (); half_open::Bool = false)
    make = half_open ? ca_model_new_half_open : ca_model_new
    return add_arcs!(ArcModel(Handle(out -> check(make(exact(circumference), out)), ca_model_free)), arcs)
end

"""
    add_arc!(model, start, stop) -> model

Add one arc as the next vertex.
"""
function add_arc!(model::ArcModel, start::Real, stop::Real)::ArcModel
    changing(pointer -> check(ca_add_arc(pointer, exact(start), exact(stop))), model.handle)
    return model
end

"""
    add_arcs!(model, arcs) -> model

Add all of these `(start, stop)` arcs, or none if one is refused.
"""
function add_arcs!(model::ArcModel, arcs::Any)::ArcModel
    starts, stops = Float64[], Float64[]
    for arc in arcs
        start, stop = both(arc, "arc")
        push!(starts, exact(start))
        push!(stops, exact(stop))
    end
    changing(pointer -> check(ca_add_arcs(pointer, starts, stops, length(starts))), model.handle)
    return model
end

"""
    circumference(model) -> Float64

The length of the circle.
"""
circumference(model::ArcModel)::Float64 = reading(ca_model_circumference, model.handle)

"""
    is_half_open(model) -> Bool

Whether arcs that only touch do not meet.
"""
is_half_open(model::ArcModel)::Bool = reading(ca_model_is_half_open, model.handle)

"""
    count_edges(model) -> Int

The number of pairs of arcs that meet, in O(n log n).
"""
function count_edges(model::ArcModel)::Int
    count = Ref{UInt64}(0)
    reading(pointer -> check(ca_model_count_edges(pointer, count)), model.handle)
    return count[]
end

"""
    Boxicity.arcs_meet(model, u, v) -> Bool

Whether two arcs share a point.
"""
function arcs_meet(model::ArcModel, u::Integer, v::Integer)::Bool
    count, meet = vertex_count(model), Ref(false)
    reading(pointer -> check(ca_model_arcs_meet(pointer, from_zero(u, count), from_zero(v, count), meet)), model.handle)
    return meet[]
end

"""
    Boxicity.is_normal(model) -> Bool

Whether no one arc or two cover the circle, in O(n log n). `:algorithm2` then works at every cut.
"""
function is_normal(model::ArcModel)::Bool
    normal = Ref(false)
    reading(pointer -> check(ca_model_is_normal(pointer, normal)), model.handle)
    return normal[]
end

"""
    vertex_count(model_graph_or_boxes) -> Int

The number of vertices.
"""
vertex_count(model::ArcModel)::Int = reading(ca_model_arc_count, model.handle)

Base.size(model::ArcModel)::Tuple{Int} = (vertex_count(model),)

function Base.getindex(model::ArcModel, vertex::Int)::Tuple{Float64,Float64}
    checkbounds(model, vertex)
    start, stop = Ref(0.0), Ref(0.0)
    reading(pointer -> check(ca_model_get_arc(pointer, vertex - 1, start, stop)), model.handle)
    return (start[], stop[])
end

function Base.collect(model::ArcModel)::Vector{Tuple{Float64,Float64}}
    return reading(model.handle) do pointer
        starts, stops = (Vector{Float64}(undef, ca_model_arc_count(pointer)) for _ in 1:2)
        check(ca_model_get_arcs(pointer, starts, stops, length(starts)))
        collect(zip(starts, stops))
    end
end

with_arcs(model::ArcModel, arcs::Any)::ArcModel = ArcModel(circumference(model), arcs; half_open = is_half_open(model))

Base.getindex(model::ArcModel, vertices::Union{AbstractVector{<:Integer},Colon})::ArcModel =
    with_arcs(model, collect(model)[vertices])
Base.filter(keep::Any, model::ArcModel)::ArcModel = with_arcs(model, filter(keep, collect(model)))
Base.copy(model::ArcModel)::ArcModel = model[:]
Base.push!(model::ArcModel, arc::Any)::ArcModel = add_arcs!(model, (arc,))
Base.append!(model::ArcModel, arcs::Any)::ArcModel = add_arcs!(model, arcs)

parts(model::ArcModel)::Tuple = (circumference(model), is_half_open(model), collect(model))
Base.:(==)(one::ArcModel, other::ArcModel)::Bool = parts(one) == parts(other)
Base.isequal(one::ArcModel, other::ArcModel)::Bool = isequal(parts(one), parts(other))

function describe(model::ArcModel)::String
    ends = is_half_open(model) ? "half-open" : "closed"
    return "ArcModel of $(length(model)) $ends arcs on a circle of $(circumference(model))"
end
