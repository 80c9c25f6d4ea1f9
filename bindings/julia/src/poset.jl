"""
    Boxicity.Poset(element_count, pairs = (); reverse = false)
    Boxicity.Poset(pairs; reverse = false)
    Boxicity.Poset(matrix::AbstractMatrix; reverse = false)
    Boxicity.Poset(graph::Graphs.AbstractGraph; reverse = false)
    Boxicity.Poset(table::NamedTuple; reverse = false, source = nothing, target = nothing, weight = nothing)

A partial order. A pair `(a, b)`, an arrow from a to b, or an entry `[a, b]` says that a is below b, or with `reverse`
above it. What follows from those is added. With no count, the elements are whatever the pairs name. A directed cycle
throws a [`BoxicityError`](@ref) that names it. A table is read as for a [`Boxicity.Web`](@ref).
"""
struct Poset
    handle::Handle
    # Empty if the elements are 1, 2, 3 and so on.
    elements::Vector{Any}

    Poset(handle::Handle, elements::Vector{Any}) = new(handle, elements)
end

function Poset(count::Integer, pairs::Any = (); reverse::Bool = false, elements::Vector{Any} = [])
    count >= 0 || throw(ArgumentError("the number of elements is $count"))
    pairs isa AbstractMatrix && throw(ArgumentError("for a matrix with a pair in each row, give eachrow(matrix)"))
    ends = [both(pair, "pair") for pair in pairs]
    lows, highs = (Csize_t[from_zero(pair[side], Int(count)) for pair in ends] for side in (reverse ? (2, 1) : (1, 2)))
    handle = Handle(out -> check(box_poset_new(count, out)), box_poset_free)
    cycle, found = Vector{Csize_t}(undef, count), Ref{Csize_t}(0)
    changing(handle) do pointer
        check(box_poset_add_pairs(pointer, lows, highs, length(lows)))
        check(box_poset_find_cycle(pointer, cycle, count, found))
    end
    found[] == 0 && return Poset(handle, elements)
    witness = Int.(cycle[1:found[]]) .+ 1
    names = escape_string(join(Iterators.take(isempty(elements) ? witness : elements[witness], 20), " < "))
    throw(BoxicityError(:invalid_argument, "this is no partial order, since it has a cycle: $names", witness))
end

function Poset(pairs::Any; reverse::Bool = false)
    ends = [both(pair, "pair") for pair in pairs]
    elements = Any[unique(Iterators.flatten(ends))...]
    check_names(elements, "an element")
    numbers = Dict(name => at for (at, name) in enumerate(elements))
    return Poset(length(elements), [(numbers[a], numbers[b]) for (a, b) in ends]; reverse = reverse, elements = elements)
end

Poset(table::Table; reverse::Bool = false, columns...) =
    Poset(table_pairs(table, :order; reverse = reverse, columns...); reverse = reverse)

function Poset(matrix::AbstractMatrix; reverse::Bool = false)
    Base.require_one_based_indexing(matrix)
    count = size(matrix, 1)
    count == size(matrix, 2) || throw(DimensionMismatch("the matrix of an order is square, not $(size(matrix))"))
    return Poset(count, ((a, b) for b in 1:count for a in 1:count if !is_absent(matrix[a, b], a, b)); reverse = reverse)
end

vertex_count(poset::Poset)::Int = reading(box_poset_element_count, poset.handle)

function edges(poset::Poset)::Vector{Tuple{Any,Any}}
    names = isempty(poset.elements) ? (1:vertex_count(poset)) : poset.elements
    return [(names[low], names[high]) for (low, high) in read_pairs(box_poset_get_pairs, poset.handle)]
end

describe(poset::Poset)::String = "Poset of $(vertex_count(poset)) elements"
