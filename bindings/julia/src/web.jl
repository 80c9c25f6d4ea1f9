"""
    Boxicity.Web(diets::AbstractDict; reverse = false)
    Boxicity.Web(matrix::AbstractMatrix; reverse = false)
    Boxicity.Web(graph::Graphs.AbstractGraph; reverse = false)
    Boxicity.Web(table::NamedTuple; reverse = false, source = nothing, target = nothing, weight = nothing)

A food web, from a dictionary that gives each consumer's resources, a matrix with a row for each resource and a
column for each consumer, or a directed graph whose arrows point from the resource to its consumer. `reverse` turns
each of these round. The fields `consumers` and `resources` hold the names.

A table of such arrows has a vector for each column, as `Tables.columntable` gives it. `source` and `target` name the
columns of the two ends, where its headings do not. A row with a zero under `weight` is no link.
"""
struct Web
    handle::Handle
    consumers::Vector{Any}
    resources::Vector{Any}
end

# Each link is a consumer and a resource, by name.
function named_web(consumers::AbstractVector, resources::AbstractVector, links::AbstractVector)::Web
    check_names(Iterators.flatten((consumers, resources)), "a species")
    handle = Handle(out -> check(box_web_new(length(consumers), length(resources), out)), box_web_free)
    eaters, eaten = map((consumers, resources), (first, last)) do side, own
        numbers = Dict(name => at - 1 for (at, name) in enumerate(side))
        Csize_t[numbers[own(link)] for link in links]
    end
    changing(pointer -> check(box_web_add_links(pointer, eaters, eaten, length(links))), handle)
    return Web(handle, consumers, resources)
end

function Web(diets::AbstractDict; reverse::Bool = false)
    for (name, diet) in diets
        diet isa Union{AbstractString,Symbol,AbstractDict} &&
            throw(ArgumentError("the resources of $(repr(name)) must be a vector or a set, not $(repr(diet))"))
    end
    # The order of a dictionary can change from run to run, and the result would with it.
    owners = sort!(collect(keys(diets)); by = string)
    links = Tuple{Any,Any}[(name, other) for name in owners for other in diets[name]]
    others = sort!(unique(last.(links)); by = string)
    return reverse ? named_web(others, owners, Base.reverse.(links)) : named_web(owners, others, links)
end

function Web(table::Table; reverse::Bool = false, columns...)
    pairs = table_pairs(table, :web; reverse = reverse, columns...)
    links = unique(reverse ? pairs : Base.reverse.(pairs))
    return named_web(unique(first.(links)), unique(last.(links)), links)
end

function Web(matrix::AbstractMatrix; reverse::Bool = false)
    Base.require_one_based_indexing(matrix)
    could_be_pairs(matrix) &&
        throw(ArgumentError("this could be a list of links; for a matrix give `matrix .!= 0`, and for links a dictionary"))
    (rows, columns), links = axes(matrix), Tuple{Int,Int}[]
    for column in columns, row in rows
        is_absent(matrix[row, column], row, column) || push!(links, reverse ? (row, column) : (column, row))
    end
    return reverse ? named_web(rows, columns, links) : named_web(columns, rows, links)
end

edges(web::Web)::Vector{Tuple{Any,Any}} =
    [(web.consumers[consumer], web.resources[resource]) for (consumer, resource) in read_pairs(box_web_get_links, web.handle)]

describe(web::Web)::String = "Web of $(length(web.consumers)) consumers and $(length(web.resources)) resources"
