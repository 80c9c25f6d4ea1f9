# The keywords of long calls, and their callbacks.

const METHODS = (fewest = 0, algorithm1 = 1, algorithm2 = 2)

mutable struct Call
    options::Pointer
    progress::Any
    on_bounds::Any
    thrown::Union{Nothing,Some{Any}}
    bounds::Tuple{Int,Int}
end

# An exception must not unwind through the library, so it cancels the call and is thrown afterwards.
function ask(question::Function, data::Pointer)::Int32
    call = unsafe_pointer_to_objref(data)::Call
    try
        return reenable_sigint(() -> call.thrown !== nothing || question(call)) !== false ? 0 : 1
    catch thrown
        # The first Ctrl-C lets a search finish with the best answer so far.
        may_finish = thrown isa InterruptException && call.thrown === nothing
        call.thrown = Some{Any}(thrown)
        (may_finish ? box_options_finish : box_options_cancel)(call.options)
        return may_finish ? 0 : 1
    end
end

function report(stage::Cstring, done::UInt64, total::UInt64, data::Pointer)::Int32
    return ask(call -> call.progress === nothing || call.progress(unsafe_string(stage), Int(done), Int(total)), data)
end

function announce(lower::Csize_t, upper::Csize_t, data::Pointer)::Int32
    return ask(data) do call
        before, call.bounds = call.bounds, (Int(lower), Int(upper))
        before == call.bounds || call.on_bounds(call.bounds...)
    end
end

# `body` is given the texts, their lengths and their count.
function with_labels(body::Function, names::AbstractVector)
    texts = String[string(name) for name in names]
    return GC.@preserve texts body(Bytes[pointer(text) for text in texts], Csize_t[sizeof(text) for text in texts], length(texts))
end

function with_options(
    body::Function;
    method::Symbol = :fewest,
    cut::Union{Nothing,Real} = nothing,
    second_cut::Union{Nothing,Real} = nothing,
    witness_budget::Union{Nothing,Integer} = nothing,
    progress::Any = nothing,
    effort::Union{Nothing,Real} = nothing,
    time_limit::Union{Nothing,Real} = nothing,
    seed::Integer = 0,
    threads::Integer = 1,
    on_bounds::Any = nothing,
    minimal::Bool = false,
    at_most::Union{Nothing,Integer} = nothing,
    at_least::Union{Nothing,Integer} = nothing,
    checkpoint::Union{Nothing,AbstractString} = nothing,
    labels::AbstractVector = [],
    unknown...,
)
    isempty(unknown) || throw(ArgumentError("there is no option `$(first(keys(unknown)))`"))
    haskey(METHODS, method) || throw(ArgumentError("the method must be one of $(keys(METHODS)), not :$method"))
    at_most === nothing || at_least === nothing || throw(ArgumentError("give `at_most` or `at_least`, not both"))
    counts = (seed = seed, threads = threads, witness_budget = witness_budget, at_most = at_most, at_least = at_least)
    for (name, value) in pairs(counts)
        0 <= something(value, 0) <= typemax(UInt64) || throw(ArgumentError("`$name` must be from 0 to 2^64 - 1, not $value"))
    end
    task_local_storage(:BoxicityBest, nothing)
    out = Ref(C_NULL)
    check(box_options_new(out))
    call = Call(out[], progress, on_bounds, nothing, (-1, -1))
    try
        check(box_options_set_method(call.options, METHODS[method]))
        cut === nothing || check(box_options_set_cut(call.options, exact(cut)))
        second_cut === nothing || check(box_options_set_second_cut(call.options, exact(second_cut)))
        witness_budget === nothing || check(box_options_set_witness_budget(call.options, witness_budget))
        effort === nothing || check(box_options_set_effort(call.options, effort))
        time_limit === nothing || check(box_options_set_time_limit(call.options, time_limit))
        check(box_options_set_seed(call.options, seed))
        check(box_options_set_threads(call.options, threads))
        check(box_options_set_minimal(call.options, minimal))
        at_most === nothing || check(box_options_set_at_most(call.options, at_most))
        at_least === nothing || check(box_options_set_at_least(call.options, at_least))
        checkpoint === nothing ||
            with_labels((texts...) -> check(box_options_set_checkpoint(call.options, c_path(checkpoint), texts...)), labels)
        announcer = on_bounds === nothing ? C_NULL : @cfunction(announce, Int32, (Csize_t, Csize_t, Pointer))
        check(box_options_set_on_bounds(call.options, announcer, pointer_from_objref(call)))
        callback = @cfunction(report, Int32, (Cstring, UInt64, UInt64, Pointer))
        check(box_options_set_progress(call.options, callback, pointer_from_objref(call)))
        # Ctrl-C waits for the next report, where it can stop the call cleanly.
        return GC.@preserve call disable_sigint(() -> body(call))
    finally
        box_options_free(call.options)
    end
end

function check(status::Status, call::Call)::Nothing
    call.thrown === nothing || throw(something(call.thrown))
    return check(status)
end
