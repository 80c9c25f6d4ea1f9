# Finding the shared library, and a Julia function for each of its C functions.

const Pointer = Ptr{Cvoid}
const Status = Int32
const Bytes = Ptr{UInt8}

include("signatures.jl")

# Julia 1.5 cannot name a library at run time in `ccall`, so calls go through these addresses.
const ADDRESSES = fill(C_NULL, length(SIGNATURES))

for (slot, (name, (result, types))) in enumerate(pairs(SIGNATURES))
    arguments = [Symbol(:argument, index) for index in 1:length(types)]
    @eval $name($(arguments...)) = ccall(ADDRESSES[$slot], $result, ($(types...),), $(arguments...))
end

const OLDEST_RUST = "1.85"
const LIBRARY_NAME = Sys.iswindows() ? "boxicity.dll" : "libboxicity.$(Libdl.dlext)"

# In order: the package's own, the checkout that holds the package, the loader's own search, and likely prefixes.
function places()::Vector{String}
    own = normpath(@__DIR__, "..", "deps", "lib", LIBRARY_NAME)
    target = get(ENV, "CARGO_TARGET_DIR", normpath(@__DIR__, "..", "..", "..", "target"))
    built = [joinpath(target, profile, LIBRARY_NAME) for profile in ("release", "debug")]
    command = Sys.which("boxicity")
    prefixes = ["/usr/local", joinpath(homedir(), ".local")]
    command === nothing || pushfirst!(prefixes, dirname(dirname(command)))
    installed = Sys.islinux() ? "$LIBRARY_NAME.0" : LIBRARY_NAME
    return [own; built; installed; [joinpath(prefix, "lib", installed) for prefix in prefixes]]
end

function find_library(chosen::AbstractString, usual::Vector{String})::Pointer
    tried = isempty(chosen) ? usual : [chosen]
    for place in tried
        library = Libdl.dlopen(place; throw_error = false)
        library === nothing || return library
    end
    error("""
        The boxicity library could not be loaded. Building it needs cargo, from Rust $OLDEST_RUST or later.
        Install that from https://rustup.rs, run `using Pkg; Pkg.build("Boxicity")`, and restart Julia.
        If you have the library already, set the environment variable BOXICITY_LIBRARY to the full path of $LIBRARY_NAME.
        Tried: $(join(tried, ", ")).""")
end

function bind_library(library::Pointer)::Nothing
    for (slot, name) in enumerate(keys(SIGNATURES))
        address = Libdl.dlsym(library, name; throw_error = false)
        address === nothing && error("$(Libdl.dlpath(library)) has no function $name. Install a newer boxicity, or run Pkg.build(\"Boxicity\").")
        ADDRESSES[slot] = address
    end
end

"""
    Boxicity.version() -> VersionNumber

The version of the shared library in use.
"""
version()::VersionNumber = VersionNumber(unsafe_string(boxicity_version()))
