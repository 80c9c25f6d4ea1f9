# Saving, loading and resuming results.

function made(make::Function, free::Function; options...)::Handle
    return Handle(out -> with_options(call -> check(make(call.options, out), call); options...), free)
end

function new_answer(boxes::Boxes, input::Input)::Handle
    return reading(boxes.handle) do result
        reading(input.handle) do pointer
            input isa Poset && return made((rest...) -> box_answer_new_order(result, pointer, rest...), box_answer_free)
            inputs = [input isa kind ? pointer : C_NULL for kind in (BoxGraph, ArcModel, Web)]
            made((chosen, out) -> box_answer_new(result, inputs..., chosen, out), box_answer_free)
        end
    end
end

function new_answer(boxes::Boxes)::Handle
    source = boxes.source
    source isa Handle && return made(box_answer_free) do chosen, out
        text = answer_text(source)
        box_answer_from_text(text, sizeof(text), chosen, out)
    end
    try
        is_as_solved = source isa Input && !(source isa ArcModel && question(boxes) == :cubes)
        return is_as_solved ? new_answer(boxes, source) : with_graph(graph -> new_answer(boxes, graph), source)
    catch thrown
        is_stale = thrown isa BoxicityError ? thrown.status in (:unproved, :invalid_argument) : thrown isa ArgumentError
        is_stale && isopen(boxes) && throw(ArgumentError("the input has been changed or closed since it was solved"))
        rethrow()
    end
end

function with_answer(body::Function, boxes::Boxes, names::AbstractVector = boxes.labels)
    boxes.source isa Handle && names === boxes.labels && isopen(boxes) && return body(boxes.source)
    answer = new_answer(boxes)
    try
        changing(own -> with_labels((texts...) -> check(box_answer_set_labels(own, texts...)), names), answer)
        return body(answer)
    finally
        close(answer)
    end
end

answer_text(answer::Handle)::String = reading(own -> text_of((output...) -> box_answer_get_text(own, output...)), answer)

function of_answer(answer::Handle, names::Union{Nothing,Vector{Any}} = nothing)::Boxes
    return reading(answer) do own
        label(vertex) = text_of((output...) -> box_answer_get_label(own, vertex - 1, output...))
        handle = Handle(out -> check(box_answer_get_rep(own, out)), box_rep_free)
        Boxes(handle, answer, names === nothing ? Any[label(at) for at in 1:box_answer_label_count(own)] : names)
    end
end

function c_path(path::AbstractString)::String
    '\0' in path && throw(ArgumentError("the path holds a NUL"))
    return String(path)
end

"""
    Boxicity.save(path, boxes; labels)

Write the input, the boxes and the whole proof, and replace the file whole or not at all. `labels` names the rows. The
input must not have been changed or closed since it was solved. The same holds for `serialize`. If the file holds an
answer to the same question about the same input, it keeps the better of each bound.
"""
function save(path::AbstractString, boxes::Boxes; labels::AbstractVector = boxes.labels)::Nothing
    return with_answer(boxes, labels) do answer
        with_options(call -> reading(own -> check(box_answer_save_with(own, c_path(path), call.options), call), answer))
    end
end

"""
    Boxicity.load(path; progress = nothing) -> Boxes

Read a saved answer, and check both bounds against the input in it.
"""
function load(path::AbstractString; options...)::Boxes
    return of_answer(made((chosen, out) -> box_answer_load(c_path(path), chosen, out), box_answer_free; options...))
end

"""
    Boxicity.input(boxes) -> Union{BoxGraph,ArcModel,Web,Poset}

A copy of what the boxes are an answer to. [`Boxicity.edges`](@ref) reads a graph, a web or an order.
"""
function input(boxes::Boxes)::Input
    graph, model, web, poset = (Ref(C_NULL) for _ in 1:4)
    with_answer(answer -> reading(own -> check(box_answer_get_input(own, graph, model, web, poset)), answer), boxes)
    owned(found, free) = Handle(out -> out[] = found[], free)
    graph[] == C_NULL || return BoxGraph(owned(graph, box_graph_free))
    model[] == C_NULL || return ArcModel(owned(model, ca_model_free))
    poset[] == C_NULL || return Poset(owned(poset, box_poset_free), copy(boxes.labels))
    consumers, resources = Int(box_web_consumer_count(web[])), Int(box_web_resource_count(web[]))
    names = isempty(boxes.labels) ? [1:consumers; 1:resources] : boxes.labels
    return Web(owned(web, box_web_free), names[1:consumers], names[consumers + 1:end])
end

function search(start::Boxes; options...)::Boxes
    return with_answer(start) do answer
        searched(found -> with_warning(of_answer(found, start.labels)), boxicity_resume, box_answer_free, answer; labels = start.labels, options...)
    end
end

"""
    Boxicity.merge(results) -> Boxes

The best boxes and the best proof of several results for one question about one input.
"""
function merge(results::Any)::Boxes
    isempty(results) && throw(ArgumentError("there is no answer to merge"))
    return foldl(results) do first, second
        with_answer(first) do one
            with_answer(second) do other
                join(out) = reading(a -> reading(b -> check(boxicity_merge(a, b, out)), other), one)
                of_answer(Handle(join, box_answer_free), isempty(first.labels) ? second.labels : first.labels)
            end
        end
    end
end

function Serialization.serialize(serializer::Serialization.AbstractSerializer, boxes::Boxes)::Nothing
    text = with_answer(answer_text, boxes)
    Serialization.serialize_type(serializer, Boxes)
    Serialization.serialize(serializer, (text, boxes.labels))
    return
end

function Serialization.deserialize(serializer::Serialization.AbstractSerializer, ::Type{Boxes})::Boxes
    text, names = Serialization.deserialize(serializer)
    return of_answer(made((chosen, out) -> box_answer_from_text(text, sizeof(text), chosen, out), box_answer_free), names)
end
