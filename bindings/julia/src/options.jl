# The keywords of long calls, and the progress callback.

const METHODS = (fewest = 0, algorithm1 = 1, algorithm2 = 2)

mutable struct Call
    options::Pointer
    progress::Any
    thrown::Union{Nothing,Some{Any}}
end

# An exception must not unwind through the library, so it cancels the call and is thrown afterwards.
function report(stage::Cstring, done::UInt64, total::UInt64, data::Pointer)::Int32
    call = unsafe_pointer_to_objref(data)::Call
    try
        goes_on = reenable_sigint() do
            call.progress === nothing || call.progress(unsafe_string(stage), Int(done), Int(total)) !== false
        end
        return goes_on ? 0 : 1
    catch thrown
        call.thrown = Some{Any}(thrown)
        return 1
    end
end

function with_options(
    body::Function;
    method::Symbol = :fewest,
    cut::Union{Nothing,Real} = nothing,
    witness_budget::Union{Nothing,Integer} = nothing,
    progress::Any = nothing,
)
    haskey(METHODS, method) || throw(ArgumentError("the method must be one of $(keys(METHODS)), not :$method"))
    out = Ref(C_NULL)
    check(box_options_new(out))
    call = Call(out[], progress, nothing)
    try
        check(box_options_set_method(call.options, METHODS[method]))
        cut === nothing || check(box_options_set_cut(call.options, exact(cut)))
        witness_budget === nothing || check(box_options_set_witness_budget(call.options, witness_budget))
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
