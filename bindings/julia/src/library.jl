# Finding the shared library, and a Julia function for each of its C functions.

const Pointer = Ptr{Cvoid}
const Status = Int32
const Sizes = Ptr{Csize_t}
const Ends = Ptr{Int64}
const Positions = Ptr{Float64}
const Bytes = Ptr{UInt8}
const Out = Ptr{Pointer}

const SIGNATURES = (
    boxicity_last_error = (Cstring, ()),
    boxicity_version = (Cstring, ()),
    ca_model_new = (Status, (Float64, Out)),
    ca_model_new_half_open = (Status, (Float64, Out)),
    ca_add_arc = (Status, (Pointer, Float64, Float64)),
    ca_add_arcs = (Status, (Pointer, Positions, Positions, Csize_t)),
    ca_model_get_arc = (Status, (Pointer, Csize_t, Positions, Positions)),
    ca_model_circumference = (Float64, (Pointer,)),
    ca_model_arc_count = (Csize_t, (Pointer,)),
    ca_model_is_half_open = (Bool, (Pointer,)),
    ca_model_count_edges = (Status, (Pointer, Ptr{UInt64})),
    ca_model_free = (Cvoid, (Pointer,)),
    box_graph_new = (Status, (Csize_t, Out)),
    box_graph_add_edge = (Status, (Pointer, Csize_t, Csize_t)),
    box_graph_add_edges = (Status, (Pointer, Sizes, Sizes, Csize_t)),
    box_graph_add_csr = (Status, (Pointer, Sizes, Sizes, Csize_t)),
    box_graph_vertex_count = (Csize_t, (Pointer,)),
    box_graph_free = (Cvoid, (Pointer,)),
    ca_model_from_graph = (Status, (Pointer, Pointer, Out)),
    box_graph_classify = (Status, (Pointer, Pointer, Ptr{UInt32})),
    box_graph_find_witness = (Status, (Pointer, Pointer, Sizes, Csize_t, Sizes, Ptr{Bool})),
    box_options_new = (Status, (Out,)),
    box_options_set_method = (Status, (Pointer, Int32)),
    box_options_set_cut = (Status, (Pointer, Float64)),
    box_options_set_witness_budget = (Status, (Pointer, UInt64)),
    box_options_set_progress = (Status, (Pointer, Pointer, Pointer)),
    box_options_free = (Cvoid, (Pointer,)),
    boxicity_approx = (Status, (Pointer, Pointer, Out)),
    boxicity_approx_graph = (Status, (Pointer, Pointer, Out)),
    boxicity_bounds = (Status, (Pointer, Pointer, Sizes, Sizes)),
    boxicity_bounds_graph = (Status, (Pointer, Pointer, Sizes, Sizes)),
    box_rep_verify = (Status, (Pointer, Pointer, Pointer, Sizes, Sizes)),
    box_rep_verify_graph = (Status, (Pointer, Pointer, Pointer, Sizes, Sizes)),
    box_rep_vertex_count = (Csize_t, (Pointer,)),
    box_rep_dimension = (Csize_t, (Pointer,)),
    box_rep_lower_bound = (Csize_t, (Pointer,)),
    box_rep_get_interval = (Status, (Pointer, Csize_t, Csize_t, Ends, Ends)),
    box_rep_get_box = (Status, (Pointer, Csize_t, Ends, Ends, Csize_t)),
    box_rep_get_axis = (Status, (Pointer, Csize_t, Ends, Ends, Csize_t)),
    box_rep_separating_dimension = (Status, (Pointer, Csize_t, Csize_t, Sizes)),
    box_rep_evidence_kind = (Int32, (Pointer,)),
    box_rep_evidence_count = (Csize_t, (Pointer,)),
    box_rep_get_evidence = (Status, (Pointer, Sizes, Csize_t)),
    box_rep_free = (Cvoid, (Pointer,)),
    ca_model_get_arcs = (Status, (Pointer, Positions, Positions, Csize_t)),
    box_options_set_effort = (Status, (Pointer, Float64)),
    box_options_set_time_limit = (Status, (Pointer, Float64)),
    box_options_set_seed = (Status, (Pointer, UInt64)),
    box_options_set_on_bounds = (Status, (Pointer, Pointer, Pointer)),
    box_options_cancel = (Status, (Pointer,)),
    boxicity_search = (Status, (Pointer, Pointer, Out)),
    boxicity_search_model = (Status, (Pointer, Pointer, Out)),
    box_rep_evidence_window = (Csize_t, (Pointer,)),
    box_rep_evidence_part_count = (Csize_t, (Pointer,)),
    box_rep_get_evidence_part = (Status, (Pointer, Csize_t, Ptr{Int32}, Sizes, Sizes, Sizes)),
    box_options_set_threads = (Status, (Pointer, Csize_t)),
    box_options_finish = (Status, (Pointer,)),
    boxicity_search_cubes = (Status, (Pointer, Pointer, Out)),
    box_web_new = (Status, (Csize_t, Csize_t, Out)),
    box_web_add_links = (Status, (Pointer, Sizes, Sizes, Csize_t)),
    box_web_free = (Cvoid, (Pointer,)),
    boxicity_search_web = (Status, (Pointer, Pointer, Out)),
    box_rep_verify_web = (Status, (Pointer, Pointer, Pointer, Sizes, Sizes)),
    box_graph_verify_boxes = (Status, (Pointer, Ends, Ends, Csize_t, Pointer, Sizes, Sizes)),
    box_graph_from_model = (Status, (Pointer, Out)),
    box_rep_question = (Int32, (Pointer,)),
    box_rep_consumer_count = (Csize_t, (Pointer,)),
    box_rep_explain = (Status, (Pointer, Ptr{Bytes}, Bytes, Csize_t, Sizes)),
    box_answer_new = (Status, (Pointer, Pointer, Pointer, Pointer, Pointer, Out)),
    box_answer_set_labels = (Status, (Pointer, Ptr{Bytes}, Sizes, Csize_t)),
    box_answer_label_count = (Csize_t, (Pointer,)),
    box_answer_get_label = (Status, (Pointer, Csize_t, Bytes, Csize_t, Sizes)),
    box_answer_get_rep = (Status, (Pointer, Out)),
    box_answer_save = (Status, (Pointer, Bytes)),
    box_answer_load = (Status, (Bytes, Pointer, Out)),
    box_answer_get_text = (Status, (Pointer, Bytes, Csize_t, Sizes)),
    box_answer_from_text = (Status, (Bytes, Csize_t, Pointer, Out)),
    boxicity_resume = (Status, (Pointer, Pointer, Out)),
    box_answer_free = (Cvoid, (Pointer,)),
)

# Julia 1.5 cannot name a library at run time in `ccall`, so calls go through these addresses.
const ADDRESSES = fill(C_NULL, length(SIGNATURES))

for (slot, (name, (result, types))) in enumerate(pairs(SIGNATURES))
    arguments = [Symbol(:argument, index) for index in 1:length(types)]
    @eval $name($(arguments...)) = ccall(ADDRESSES[$slot], $result, ($(types...),), $(arguments...))
end

# In order: the checkout that holds this package, the loader's own search, and likely prefixes.
function places()::Vector{String}
    name = "libboxicity.so"
    target = get(ENV, "CARGO_TARGET_DIR", normpath(@__DIR__, "..", "..", "..", "target"))
    command = Sys.which("boxicity")
    prefixes = ["/usr/local", joinpath(homedir(), ".local")]
    command === nothing || pushfirst!(prefixes, dirname(dirname(command)))
    built = [joinpath(target, profile, name) for profile in ("release", "debug")]
    return [built; "$name.0"; [joinpath(prefix, "lib", "$name.0") for prefix in prefixes]]
end

function find_library(chosen::AbstractString, usual::Vector{String})::Pointer
    tried = isempty(chosen) ? usual : [chosen]
    for place in tried
        library = Libdl.dlopen(place; throw_error = false)
        library === nothing || return library
    end
    error("""
        The boxicity library could not be loaded. Tried: $(join(tried, ", ")).
        In a checkout, run `cargo build --release` or `make install`, or set the environment
        variable BOXICITY_LIBRARY to the full path of libboxicity.so. Then restart Julia.""")
end

function bind_library(library::Pointer)::Nothing
    for (slot, name) in enumerate(keys(SIGNATURES))
        address = Libdl.dlsym(library, name; throw_error = false)
        address === nothing && error("$(Libdl.dlpath(library)) has no function $name. Install a newer boxicity.")
        ADDRESSES[slot] = address
    end
end

"""
    Boxicity.version() -> VersionNumber

The version of the shared library in use.
"""
version()::VersionNumber = VersionNumber(unsafe_string(boxicity_version()))
