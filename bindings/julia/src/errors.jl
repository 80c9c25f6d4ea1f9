# From statuses to exceptions.

const STATUSES = [
    :null_argument, :invalid_argument, :out_of_range, :too_large, :out_of_memory,
    :cancelled, :not_circular_arc, :no_suitable_point, :wrong_pair, :internal_error, :unproved, :bad_file,
]

"""
    BoxicityError(status, message, witness)

A call was refused, and changed nothing.

`status` is `:invalid_argument`, `:out_of_range`, `:too_large`, `:out_of_memory`, `:cancelled`,
`:not_circular_arc`, `:no_suitable_point`, `:wrong_pair`, `:internal_error`, or for a saved answer
`:unproved` or `:bad_file`. `witness` holds the vertices that show a `:not_circular_arc` or a `:wrong_pair`, and is otherwise empty.
"""
struct BoxicityError <: Exception
    status::Symbol
    message::String
    witness::Vector{Int}
end

BoxicityError(status::Symbol, message::AbstractString) = BoxicityError(status, message, Int[])

function Base.showerror(io::IO, failure::BoxicityError)::Nothing
    print(io, "BoxicityError(:", failure.status, "): ", failure.message)
    isempty(failure.witness) && return
    print(io, "; witness: ", join(Iterators.take(failure.witness, 20), ", "))
    print(io, length(failure.witness) > 20 ? ", …" : "")
end

status_name(status::Status)::Symbol = get(STATUSES, Int(status), :unknown)

# The library speaks of C functions, and numbers arcs and vertices from 0.
function renumber(message::String)::String
    next(number::AbstractString) = string(parse(Int, first(split(number))) + 1)
    message = replace(message, "boxicity_search" => "`search`")
    message = replace(message, r"\d+ \(counted from 0\)" => next)
    return replace(message, r"(?<=^vertices )\d+|(?<=\d and )\d+(?= are )" => next)
end

function check(status::Status)::Nothing
    status == 0 || throw(BoxicityError(status_name(status), renumber(unsafe_string(boxicity_last_error()))))
    return
end

# The library's number for a vertex.
function from_zero(vertex::Integer, count::Int)::Csize_t
    1 <= vertex <= count ||
        throw(BoxicityError(:out_of_range, "there is no vertex $vertex: they are numbered 1 to $count"))
    return vertex - 1
end

# Rounding a large integer could make two arcs meet.
function exact(position::Real)::Float64
    rounded = Float64(position)
    position isa Integer && rounded != position &&
        throw(BoxicityError(:invalid_argument, "no Float64 holds $position exactly"))
    return rounded
end

function check_names(names::Any, what::String)::Nothing
    for name in names
        (name === nothing || name === missing || isequal(name, NaN)) && throw(ArgumentError("$what is $name"))
    end
end

function both(item::Any, what::String)::Tuple{Any,Any}
    # An edge of a graph package may have a weight as a third item.
    ends = hasproperty(item, :src) && hasproperty(item, :dst) ? (item.src, item.dst) : Tuple(item)
    length(ends) == 2 || throw(ArgumentError("each $what needs two ends, but one is $(repr(item))"))
    return ends
end
