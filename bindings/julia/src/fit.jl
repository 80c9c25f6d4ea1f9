# The best boxes in a given number of dimensions.

"""
    Boxicity.Fit

Boxes that keep every edge, but in which some pairs meet that should not. It proves no bound, and is plain data.

- `boxes`: a matrix of ranges, with a row for each vertex. A web has its consumers, and then its resources.
- `labels`: the name of each row.
- `false_pairs`: those pairs, by name. For a web, each is a consumer and a resource.
- `overlap`: the share of the pairs that meet which are edges.
- `ranges`: a row for each vertex and a column for each trait, with its least and greatest value.
- `svg`: its picture.
"""
struct Fit
    boxes::Matrix{UnitRange{Int64}}
    labels::Vector{Any}
    false_pairs::Vector{Tuple{Any,Any}}
    overlap::Float64
    ranges::Matrix{Tuple{Float64,Float64}}
    svg::String
end

function read_fit(handle::Handle, names::Vector{Any}, traits::Vector; style...)::Fit
    found = reading(handle) do pointer
        count, pair_count = Int(box_fit_vertex_count(pointer)), box_fit_false_pair_count(pointer)
        rows = isempty(names) ? collect(Any, 1:count) : names
        boxes = Matrix{UnitRange{Int64}}(undef, count, box_fit_dimension(pointer))
        foreach(axis -> boxes[:, axis] = read_ranges(box_fit_get_axis, handle, axis, count), axes(boxes, 2))
        firsts, seconds = Vector{Csize_t}(undef, pair_count), Vector{Csize_t}(undef, pair_count)
        check(box_fit_get_false_pairs(pointer, firsts, seconds, pair_count))
        picture = with_names(rows) do row_names
            with_names(trait_names -> drawn((rest...) -> box_fit_draw(pointer, row_names, trait_names, rest...), count; style...), traits)
        end
        ranges, lows, highs = Matrix{Tuple{Float64,Float64}}(undef, count, length(traits)), zeros(count), zeros(count)
        for axis in axes(ranges, 2)
            check(box_fit_get_trait_ranges(pointer, axis - 1, lows, highs, count))
            ranges[:, axis] .= zip(lows, highs)
        end
        Fit(boxes, rows, [(rows[a + 1], rows[b + 1]) for (a, b) in zip(firsts, seconds)], box_fit_overlap(pointer), ranges, picture)
    end
    close(handle)
    return found
end

function fitted(
    maker::Function, input::Input, dimension::Integer, traits::Vector;
    title::Any = nothing, groups::Any = nothing, whole_names::Bool = false, options...,
)::Fit
    dimension >= 0 || throw(ArgumentError("the dimension is $dimension"))
    finish(handle) = read_fit(handle, names_of(input), traits; title = title, groups = groups, whole_names = whole_names)
    return searched(finish, maker, box_fit_free, input.handle; options...)
end

"""
    Boxicity.fit(graph, dimension; options...) -> Fit

Boxes in at most `dimension` dimensions that keep every edge, with as few false pairs as the effort finds. The options
are those of [`search`](@ref), but `on_bounds` is given 0 and the false pairs so far, and there is no `checkpoint`.
"""
fit(graph::BoxGraph, dimension::Integer; options...)::Fit =
    fitted((pointer, rest...) -> boxicity_fit(pointer, dimension, rest...), graph, dimension, []; options...)
fit(source::Any, dimension::Integer; options...)::Fit = with_graph(graph -> fit(graph, dimension; options...), source)

function trait_value(name::Any, trait::Union{AbstractDict,AbstractVector}, resource::Any)::Float64
    value = resource in keys(trait) ? trait[resource] : missing
    value isa Real && isfinite(value) && return value
    throw(ArgumentError("the trait $(repr(name)) of $(repr(resource)) must be a finite number, but is $(repr(value))"))
end

"""
    Boxicity.fit_web(web, dimension; traits = (), reverse = false, options...) -> Fit

As [`Boxicity.fit`](@ref), for a web. `traits` is a named tuple or a dictionary, such as `(mass = Dict("roach" => 30),)`.
Each gives every resource a number, and takes one of the first dimensions. If they take all, and some species both eats
and is eaten, then those that nothing eats count as resources too.
"""
function fit_web(web::Web, dimension::Integer; traits::Union{NamedTuple,AbstractDict} = NamedTuple(), options...)::Fit
    names = traits isa NamedTuple ? collect(keys(traits)) : sort!(collect(keys(traits)); by = string)
    values = Float64[trait_value(name, traits[name], resource) for name in names for resource in web.resources]
    maker(pointer, rest...) = boxicity_fit_web(pointer, dimension, values, length(names), rest...)
    return fitted(maker, web, dimension, names; options...)
end

function fit_web(source::Any, dimension::Integer; reverse::Bool = false, traits::Any = NamedTuple(), options...)::Fit
    web = Web(source; reverse = reverse)
    # A matrix lists all of its resources itself.
    if length(traits) == dimension && !(source isa AbstractMatrix) && !isdisjoint(web.consumers, web.resources)
        web = named_web(web.consumers, union(web.resources, web.consumers), edges(web))
    end
    return fit_web(web, dimension; traits = traits, options...)
end

Base.show(io::IO, ::MIME"image/svg+xml", found::Fit)::Nothing = print(io, found.svg)

dimension(found::Fit)::Int = size(found.boxes, 2)
vertex_count(found::Fit)::Int = size(found.boxes, 1)
svg(found::Fit)::String = found.svg

function Base.show(io::IO, found::Fit)::Nothing
    overlap = isempty(found.false_pairs) ? 1.0 : min(round(found.overlap; digits = 3), 0.999)
    quality = "$(length(found.false_pairs)) false pairs, overlap $overlap"
    print(io, "Fit of $(size(found.boxes, 1)) vertices in dimension $(size(found.boxes, 2)) ($quality)")
end
