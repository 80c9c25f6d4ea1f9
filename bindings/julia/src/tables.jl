# Tables of pairs. The library says what they mean.

const Table = NamedTuple{Names,<:Tuple{Vararg{AbstractVector}}} where {Names}
const Heading = Union{Nothing,Symbol}
# As BoxQuestion numbers them.
const QUESTIONS_OF_TABLES = (web = 2, order = 3)

with_texts(body::Function, texts::AbstractVector) = with_labels((pointers, _, _) -> body(pointers), texts)

function find_ends(table::Table, question::Symbol)::Tuple{Symbol,Symbol}
    headings, source, target = collect(keys(table)), Ref{Csize_t}(0), Ref{Csize_t}(0)
    with_texts(headings) do texts
        check(box_table_find_ends(texts, length(headings), QUESTIONS_OF_TABLES[question], source, target))
    end
    source[] < length(headings) ||
        throw(ArgumentError("the headings do not say which columns hold the ends; give `source` and `target`"))
    return (headings[source[]+1], headings[target[]+1])
end

function table_pairs(
    table::Table,
    question::Symbol;
    reverse::Bool,
    source::Heading = nothing,
    target::Heading = nothing,
    weight::Heading = nothing,
)::Vector{Tuple{Any,Any}}
    ends = source === nothing && target === nothing ? find_ends(table, question) : (source, target)
    named = weight === nothing ? ends : (ends..., weight)
    allunique(named) && all(in(keys(table)), named) ||
        throw(ArgumentError("`source`, `target` and `weight` must be different columns among $(keys(table))"))
    count = length(table[ends[1]])
    all(column -> length(column) == count, table) || throw(DimensionMismatch("the columns differ in length"))
    others = Symbol[name for name in keys(table) if !(name in ends)]
    cells = String[cell === missing || cell === nothing ? "" : string(cell) for name in others for cell in table[name]]
    weight_place = something(findfirst(==(weight), others), length(others) + 1) - 1
    resources = question == :web && !reverse ? string(ends[1]) : C_NULL
    is_pair = Vector{Bool}(undef, count)
    with_texts(others) do headings
        with_texts(cells) do texts
            check(box_table_find_pairs(headings, length(others), texts, weight_place, resources, is_pair, count))
        end
    end
    return collect(Tuple{Any,Any}, zip(table[ends[1]], table[ends[2]]))[is_pair]
end

function could_be_pairs(matrix::AbstractMatrix)::Bool
    ends = Float64[cell isa Real ? cell : NaN for cell in matrix[:, 1:min(2, end)]]
    could = Ref(false)
    check(box_table_could_be_pairs(ends, length(ends), size(matrix, 2), could))
    return could[]
end
