# Owning a C handle. Every use borrows it, so that no thread, callback or finalizer can free or
# change it under a call.

const CHANGING = -1
const CLOSED = -2

mutable struct Handle
    pointer::Pointer
    free::Function
    # CHANGING, CLOSED, or the number of calls that are reading.
    state::Threads.Atomic{Int}

    # `make` stores a new C handle in its argument, or throws.
    function Handle(make::Function, free::Function)
        out = Ref(C_NULL)
        try
            make(out)
        catch
            free(out[])
            rethrow()
        end
        return finalizer(try_close, new(out[], free, Threads.Atomic{Int}(0)))
    end
end

function refuse(state::Int)::Union{}
    state == CLOSED && throw(ArgumentError("the object is closed"))
    throw(ArgumentError("the object is in use by another call, and only reading can be shared"))
end

# Packages that store objects field by field restore a pointer as NULL.
check_owned(handle::Handle)::Nothing = handle.pointer == C_NULL ? refuse_copy() : nothing

refuse_copy()::Union{} = throw(ArgumentError(
    "this boxicity object cannot be copied or stored field by field; `serialize` or `Boxicity.save` a result instead",
))

function reading(call::F, handle::Handle) where {F}
    check_owned(handle)
    while true
        state = handle.state[]
        state < 0 && refuse(state)
        Threads.atomic_cas!(handle.state, state, state + 1) == state && break
    end
    try
        return GC.@preserve handle call(handle.pointer)
    finally
        Threads.atomic_sub!(handle.state, 1)
    end
end

function changing(call::F, handle::Handle) where {F}
    check_owned(handle)
    state = Threads.atomic_cas!(handle.state, 0, CHANGING)
    state == 0 || refuse(state)
    try
        return GC.@preserve handle call(handle.pointer)
    finally
        handle.state[] = 0
    end
end

# Whether the handle is now closed.
function try_close(handle::Handle)::Bool
    state = Threads.atomic_cas!(handle.state, 0, CLOSED)
    state == 0 && handle.free(handle.pointer)
    return state == 0 || state == CLOSED
end

Base.close(handle::Handle)::Nothing = try_close(handle) ? nothing : refuse(CHANGING)
Base.isopen(handle::Handle)::Bool = handle.state[] != CLOSED

# A copy would share the pointer, and outlive it.
Base.deepcopy_internal(::Handle, ::IdDict)::Union{} = refuse_copy()
Serialization.serialize(::Serialization.AbstractSerializer, ::Handle)::Union{} = refuse_copy()
