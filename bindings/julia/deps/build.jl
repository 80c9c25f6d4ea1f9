# Pkg runs this on installing. It builds the library into lib/, if cargo is there. If not, `using` says what to do.

push!(LOAD_PATH, "@stdlib")
using LibGit2: LibGit2
using Libdl: Libdl
using Pkg: Pkg

const UUID = Base.UUID("d6da8dfd-fedc-4b30-9bea-aa598e9bc19e")
const LIBRARY_NAME = Sys.iswindows() ? "boxicity.dll" : "libboxicity.$(Libdl.dlext)"
const CHECKOUT = normpath(@__DIR__, "..", "..", "..")

function find_cargo()::Union{String,Nothing}
    usual = joinpath(homedir(), ".cargo", "bin", Sys.iswindows() ? "cargo.exe" : "cargo")
    # Older versions of `which` follow rustup's link, and rustup goes by the name under which it is called.
    Sys.which("cargo") === nothing || return "cargo"
    return isfile(usual) ? usual : nothing
end

function build(cargo::String, crate::String)::String
    target = abspath(get(ENV, "CARGO_TARGET_DIR", joinpath(crate, "target")))
    run(Cmd(`$cargo build --release --locked --lib --no-default-features --target-dir $target`; dir = crate))
    return joinpath(target, "release", LIBRARY_NAME)
end

# Pkg unpacks this folder alone, so the crate comes from the same repository, at the same revision.
function build_from_git(cargo::String, url::String, revision::String)::Nothing
    mktempdir() do crate
        LibGit2.with(LibGit2.clone(url, crate)) do repository
            branch = LibGit2.lookup_branch(repository, "origin/$revision", true)
            commit = LibGit2.GitObject(repository, branch === nothing ? revision : LibGit2.name(branch))
            LibGit2.checkout!(repository, string(LibGit2.GitHash(LibGit2.peel(LibGit2.GitCommit, commit))))
        end
        cp(build(cargo, crate), joinpath(mkpath(joinpath(@__DIR__, "lib")), LIBRARY_NAME); force = true)
    end
    return
end

function main()::Nothing
    cargo = find_cargo()
    (cargo === nothing || haskey(ENV, "BOXICITY_LIBRARY")) && return
    package = Pkg.dependencies()[UUID]
    if isfile(joinpath(CHECKOUT, "Cargo.toml"))
        build(cargo, CHECKOUT)
    elseif package.git_source !== nothing
        build_from_git(cargo, package.git_source, package.git_revision)
    end
    return
end

main()
