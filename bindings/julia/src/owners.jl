# What models, graphs, webs and boxes have in common.

const Owner = Union{ArcModel,BoxGraph,Web,Poset,Boxes}

"""
    close(model_graph_or_boxes)

Free the memory now, rather than when the object is collected. Closing again does nothing, and any
other use afterwards throws an `ArgumentError`.
"""
Base.close(owner::Owner)::Nothing = close(owner.handle)
Base.isopen(owner::Owner)::Bool = isopen(owner.handle)

parts(graph::BoxGraph)::Tuple = (vertex_count(graph), edges(graph))
parts(web::Web)::Tuple = (web.consumers, web.resources, edges(web))

Base.:(==)(one::T, other::T) where {T<:Union{BoxGraph,Web}} = parts(one) == parts(other)
Base.hash(owner::Union{BoxGraph,Web}, seed::UInt)::UInt = hash(parts(owner), seed)
Base.copy(graph::BoxGraph)::BoxGraph = BoxGraph(parts(graph)...)

function Base.summary(io::IO, owner::Owner)::Nothing
    return print(io, isopen(owner) ? describe(owner) : "closed $(nameof(typeof(owner)))")
end

Base.show(io::IO, owner::Owner)::Nothing = summary(io, owner)

function Base.show(io::IO, mime::MIME"text/plain", owner::Union{ArcModel,Boxes})::Nothing
    isopen(owner) ? invoke(show, Tuple{IO,MIME"text/plain",AbstractArray}, io, mime, owner) : summary(io, owner)
    return
end
