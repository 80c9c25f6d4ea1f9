using Boxicity, Random, Serialization, SparseArrays, Test

ring(n) = [(v, mod1(v + 1, n)) for v in 1:n]
const SHIFTS = [(5, 12), (11, 18), (17, 23), (22, 6)]
# A square beside an isolated vertex has no arc model; vertex 1 hangs on and is not needed for that.
const REFUSED = [(2, 3), (3, 4), (4, 5), (5, 2), (1, 2)]

function matrix(n, edges)
    adjacency = zeros(Int, n, n)
    foreach(((u, v),) -> adjacency[u, v] = adjacency[v, u] = 1, edges)
    return adjacency
end

meet(boxes, u, v) = all(d -> !isempty(intersect(boxes[u, d], boxes[v, d])), axes(boxes, 2))
graph_of(boxes) = [u != v && meet(boxes, u, v) for u in axes(boxes, 1), v in axes(boxes, 1)]

function failure(call)
    try
        call()
    catch thrown
        return thrown
    end
    error("nothing was thrown")
end

@testset "Boxicity" begin
    @testset "boxes meet exactly when arcs do" begin
        rng = MersenneTwister(1)
        for _ in 1:100, method in (:fewest, :algorithm1)
            arcs = [(rand(rng, 0:23), rand(rng, 0:23)) for _ in 1:rand(rng, 0:14)]
            hours = [Set(mod.(a:a+mod(b - a, 24), 24)) for (a, b) in arcs]
            truth = [u != v && !isempty(hours[u] ∩ hours[v]) for u in eachindex(arcs), v in eachindex(arcs)]
            model = ArcModel(24, arcs)
            boxes = represent(model; method = method, cut = 3)
            @test graph_of(boxes) == truth
            @test count_edges(model) == count(truth) ÷ 2
            @test bounds(model; method = method, cut = 3) == (lower = lower_bound(boxes), upper = dimension(boxes))
            @test verify(boxes, model) && verify(boxes, truth)
            @test graph_of(represent(sparse(truth))) == truth
        end
    end

    @testset "models" begin
        model = add_arc!(ArcModel(24, [22 => 6]; half_open = true), 6, 14.5)
        @test model == [(22, 6), (6, 14.5)]
        @test (circumference(model), is_half_open(model), count_edges(model)) == (24, true, 0)
        refusal = failure(() -> add_arcs!(model, [(1, 2), (NaN, 3)]))
        @test refusal.status == :invalid_argument && startswith(refusal.message, "arc 4 has")
        @test failure(() -> add_arc!(model, 0, 2^53 + 1)).status == :invalid_argument
        @test_throws ArgumentError add_arcs!(model, [(1, 2, 3)])
        @test_throws BoundsError model[3]
        @test length(model) == 2
        @test failure(() -> ArcModel(0)).status == :invalid_argument
    end

    @testset "graphs" begin
        square = matrix(4, ring(4))
        stored_zero = sparse([1, 2, 3, 4, 1], [2, 3, 4, 1, 3], [1, 1, 1, 1, 0])
        by_edge = Boxicity.add_edge!(BoxGraph(4, [1 => 2, 2 => 3, 3 => 4]), 4, 1)
        for input in (by_edge, square, square .> 0, 0.5square, sparse(square), stored_zero, stored_zero')
            @test graph_of(represent(input)) == square
            @test graph_of(represent(find_model(input))) == square
            @test classify(input) == (interval = false, proper_circular_arc = true, circular_arc = true)
            @test bounds(input) == (lower = 2, upper = 2)
            @test find_witness(input) === nothing
        end
        @test size(represent(BoxGraph(0))) == (0, 0)
        @test size(represent(ones(3, 3))) == (3, 0)
        @test_throws DimensionMismatch BoxGraph(zeros(2, 3))
        @test failure(() -> add_edges!(by_edge, [(1, 3), (0, 1)])).status == :out_of_range
        @test graph_of(represent(by_edge)) == square
        @test failure(() -> BoxGraph(10^12)).status == :too_large
    end

    @testset "refusals carry their witness" begin
        graph = BoxGraph(6, REFUSED)
        for call in (represent, find_model, bounds)
            refusal = failure(() -> call(graph))
            @test (refusal.status, refusal.witness) == (:not_circular_arc, 2:6)
        end
        @test occursin("witness: 2, 3, 4, 5, 6", sprint(showerror, failure(() -> represent(graph))))
        @test find_witness(graph) == (vertices = 2:6, minimal = true)
        @test !find_witness(graph; witness_budget = 0).minimal
        wrong = failure(() -> verify(represent(BoxGraph(4, ring(4))), BoxGraph(4, ring(4)[1:3])))
        @test (wrong.status, sort(wrong.witness)) == (:wrong_pair, [1, 4])
        @test startswith(wrong.message, "vertices $(wrong.witness[1]) and $(wrong.witness[2]) are")
        @test_throws ArgumentError represent(graph; method = :best)
    end

    @testset "boxes index like a matrix" begin
        boxes = represent(BoxGraph(6, ring(6)))
        whole = Matrix(boxes)
        @test size(whole) == (6, 2) && is_optimal(boxes)
        @test boxes[end, :] == whole[6, :] && boxes[:, 2] == whole[:, 2] && boxes[2:3, 1] == whole[2:3, 1]
        @test separating_dimension(boxes, 1, 2) === nothing
        @test isempty(intersect(boxes[[1, 4], separating_dimension(boxes, 1, 4)]...))
        @test (evidence(boxes).kind, sort(evidence(boxes).vertices)) == (:induced_cycle, 1:6)
        foreach(at -> @test_throws(BoundsError, boxes[at...]), [(0, 1), (7, 1), (1, 3), (7, :), (:, 0)])
        @test repr(boxes) == "Boxes of 6 vertices in dimension 2 (optimal)"
        @test occursin(string(whole[6, 2]), repr("text/plain", boxes))

        # As a matrix this would take 80 GB.
        pairs = represent(ArcModel(100_000, [(v, v + 49_999) for v in 1:100_000]))
        @test size(pairs) == (100_000, 50_000) && !isempty(pairs[end, end])
        @test length(repr("text/plain", pairs; context = :limit => true)) < 5000
    end

    @testset "progress" begin
        model, stages = ArcModel(24, SHIFTS), String[]
        represent(model; progress = (stage, done, total) -> push!(stages, stage))
        @test !isempty(stages)
        @test failure(() -> represent(model; progress = (_...) -> false)).status == :cancelled
        @test_throws DomainError represent(model; progress = (_...) -> sqrt(-1))
        @test_throws ArgumentError represent(model; progress = (_...) -> close(model))
        @test_throws ArgumentError represent(model; progress = (_...) -> add_arc!(model, 1, 2))
        @test size(represent(model)) == (4, 2)
    end

    @testset "closing" begin
        model = ArcModel(24, SHIFTS)
        boxes, graph = represent(model), BoxGraph(2)
        @test_throws ArgumentError deepcopy(boxes)
        close(model)
        @test graph_of(boxes) == matrix(4, ring(4))
        for owner in (model, boxes, graph)
            close(owner)
            close(owner)
            @test !isopen(owner) && startswith(repr("text/plain", owner), "closed")
            @test_throws ArgumentError vertex_count(owner)
        end
        @test_throws ArgumentError boxes[1, 1]
        @test_throws ArgumentError add_arc!(model, 1, 2)
    end

    @testset "a search answers any graph" begin
        petersen = [ring(5); [(v, v + 5) for v in 1:5]; [(v + 5, mod1(v + 2, 5) + 5) for v in 1:5]]
        heptagram = [(v, mod1(v + step, 7)) for v in 1:7 for step in 2:3]
        joined = [matrix(10, petersen) ones(Int, 10, 7); ones(Int, 7, 10) matrix(7, heptagram)]
        seen = []
        boxes = search(joined; seed = 3, time_limit = 600, on_bounds = (bounds...) -> push!(seen, bounds))
        @test graph_of(boxes) == joined && seen[end] == (6, 6) && evidence(boxes).kind == :join
        core, wheel = sort(evidence_parts(boxes); by = part -> part.window)
        @test core == (kind = :refuted_core, vertices = collect(1:10), bound = 3, window = 0)
        @test wheel.bound == 3 && wheel.window > 0 && all(>(10), wheel.vertices)
        @test evidence_window(represent(matrix(7, heptagram))) > 0
        @test !is_optimal(search(joined; effort = 0)) && !is_optimal(search(joined; on_bounds = (_...) -> false))
        @test failure(() -> search(joined; on_bounds = (_...) -> error("mine"))).msg == "mine"
        @test failure(() -> search(joined; effort = -1)).status == :invalid_argument
        @test dimension(search(ArcModel(24, SHIFTS))) == 2 && collect(ArcModel(24, SHIFTS)) == SHIFTS
    end

    @testset "a handle is never copied or sent" begin
        for owner in (ArcModel(24, SHIFTS), BoxGraph(4, ring(4)))
            @test_throws ArgumentError serialize(IOBuffer(), [1 => owner])
            @test_throws ArgumentError deepcopy(owner)
        end
    end

    @testset "answers are saved, serialised and resumed" begin
        copied(value) = deserialize(seekstart((io = IOBuffer(); serialize(io, value); io)))
        graph, path = BoxGraph(6, ring(6)), joinpath(mktempdir(), "answer.json")
        results = [search(graph; threads = 2), represent(ArcModel(24, SHIFTS)), search_cubes(ArcModel(24, SHIFTS))]
        for boxes in [results; [search(matrix(5, ring(5))), search_web(Dict(:pike => [:perch, :roach], :perch => [:roach]))]]
            Boxicity.save(path, boxes)
            for other in (Boxicity.load(path), copied([1 => boxes])[1].second, search(Boxicity.load(path)), search(boxes))
                @test other == boxes && evidence(other) == evidence(boxes) && Boxicity.question(other) == Boxicity.question(boxes)
            end
            @test Boxicity.labels(copied(boxes)) == Boxicity.labels(boxes)
        end
        Boxicity.save(path, results[1]; labels = 'a':'f')
        @test Boxicity.labels(Boxicity.load(path)) == string.('a':'f')
        @test occursin(r"^At least 2: .* [a-f], [a-f]"s, Boxicity.explain(Boxicity.load(path)))
        write(path, replace(read(path, String), "\"lower_bound\":2" => "\"lower_bound\":3"))
        @test failure(() -> Boxicity.load(path)).status == :unproved
        @test failure(() -> Boxicity.load(path * "s")).status == :bad_file
        Boxicity.add_edge!(graph, 1, 3)
        @test occursin("changed", failure(() -> Boxicity.save(path, results[1])).msg)
    end

    @testset "webs, cubes and plain boxes" begin
        diets = Dict("a" => ["x", "y"], "b" => ["y", "z"], "c" => ["z", "x"])
        found = search_web(diets)
        boxes, points = Boxicity.niches(found)
        @test dimension(found) == lower_bound(found) == 2 && verify(found, diets)
        @test all(all(in.(points[food], boxes[eater])) == (food in diets[eater]) for eater in keys(diets), food in keys(points))
        @test length(Boxicity.niches(search_web([1 0 1; 0 1 1])).boxes) == 3
        @test length(Boxicity.niches(search_web([1 0 1; 0 1 1]; reverse = true)).boxes) == 2
        cubes = search_cubes(BoxGraph(6, [(1, leaf) for leaf in 2:6]))
        @test dimension(cubes) == 3 && evidence(cubes).kind == :star && length(unique(length.(cubes))) == 1
        plain = reshape([0:1, 1:2, 2:3, 0:0, 0:5, 5:6], 3, 2)
        @test verify(plain, matrix(3, [(1, 2), (2, 3)]))
        @test sort(failure(() -> verify(plain, BoxGraph(3, [(1, 2)]))).witness) == [2, 3]
    end

    @testset "an unknown entry is no edge" begin
        for unknown in ([0 NaN; 1 0], sparse([0 NaN; 1 0]), [0 missing; 1 0]), call in (search, search_web)
            @test occursin("[1, 2]", failure(() -> call(unknown)).msg)
        end
        @test !occursin("boxicity_", failure(() -> represent(BoxGraph(6, REFUSED))).message)
    end

    @testset "Ctrl-C leaves the best answer so far" begin
        rng, seen = MersenneTwister(1), []
        hard = BoxGraph(60, [(u, v) for u in 1:60 for v in 1:u if rand(rng, Bool)])
        interrupt = (bounds...) -> length(push!(seen, bounds)) < 2 || throw(InterruptException())
        thrown = failure(() -> search(hard; time_limit = 600, on_bounds = interrupt))
        best = best_so_far(thrown)
        @test thrown isa InterruptException && allunique(seen) && (lower_bound(best), dimension(best)) == seen[end]
        @test best_so_far(failure(() -> search(hard; progress = (_...) -> throw(InterruptException())))) === nothing
    end

    @testset "handles survive garbage collection" begin
        for n in 4:24
            boxes = represent(BoxGraph(n, ring(n)); progress = (_...) -> GC.gc(false))
            GC.gc()
            @test graph_of(boxes) == matrix(n, ring(n))
        end
    end

    @testset "threads read one result" begin
        Threads.nthreads() > 1 || @warn "SKIPPED in part: set JULIA_NUM_THREADS=2 for a second thread"
        boxes = represent(BoxGraph(200, ring(200)))
        seen, threads = Vector{Any}(undef, 8), zeros(Int, 8)
        Threads.@threads for task in 1:8
            seen[task], threads[task] = graph_of(boxes), Threads.threadid()
        end
        @test all(==(matrix(200, ring(200))), seen)
        @test length(unique(threads)) == min(Threads.nthreads(), 8)
    end

    @testset "the package" begin
        @test Boxicity.version() >= v"0.2"
        @test occursin("BOXICITY_LIBRARY", failure(() -> Boxicity.find_library("", ["no-such-library"])).msg)
        @test isempty(detect_ambiguities(Boxicity)) && isempty(detect_unbound_args(Boxicity))
        @test all(name -> haskey(Docs.meta(Boxicity), Docs.Binding(Boxicity, name)), names(Boxicity))
    end
end

@testset "fits, orders and verdicts" begin
    line = Boxicity.fit(matrix(4, ring(4)), 1)
    (u, v), = line.false_pairs
    @test v == u + 2 && meet(line.boxes, u, v) && line.overlap == 0.8 && !(line isa Boxes)
    diets, mass = Dict("pike" => ["a", "c"], "perch" => ["b"]), Dict("a" => 1, "b" => 2, "c" => 3)
    by_mass = Boxicity.fit_web(diets, 1; traits = (mass = mass,))
    @test by_mass.false_pairs == [("pike", "b")] && occursin("mass", Boxicity.svg(by_mass))
    @test by_mass.ranges[findfirst(==("pike"), by_mass.labels), 1] == (1, 3)
    chain = Dict("pike" => ["a", "perch"], "perch" => ["a"])
    @test Boxicity.fit_web(chain, 1; traits = (mass = Dict("a" => 1, "pike" => 2, "perch" => 3),)).false_pairs == [("pike", "pike")]
    @test occursin("dimension 1", repr("image/svg+xml", line)) && !occursin("dimension 0", Boxicity.svg(line))
    @test occursin("Figure 1", Boxicity.svg(search(matrix(4, ring(4))); title = "Figure 1", groups = [1, 1, 2, 2]))
    @test isempty(Boxicity.fit_web(diets, 1).false_pairs)
    @test_throws ArgumentError Boxicity.fit_web(diets, 1; traits = (mass = Dict("a" => 1),))

    crown = [(a, -b) for a in 1:3 for b in 1:3 if a != b]
    order = search_order(crown; minimal = true)
    before(a, b) = all(line -> findfirst(==(a), line) < findfirst(==(b), line), Boxicity.realizer(order))
    @test Set((a, b) for a in -3:3, b in -3:3 if a * b != 0 && before(a, b)) == Set(crown)
    @test evidence(order).kind == :standard_example && Boxicity.is_evidence_minimal(order) && verify(order, crown)
    @test Boxicity.realizer(Boxicity.merge([order, order])) == Boxicity.realizer(order)
    @test sort(failure(() -> search_order([0 1 0; 1 0 0; 0 0 0])).witness) == [1, 2]

    path = tempname()
    square = search(matrix(4, ring(4)); at_most = 1, checkpoint = path)
    @test Boxicity.at_most(square, 1) === false && Boxicity.at_least(square, 2) === true && Boxicity.load(path) == square
    @test Boxicity.evidence_graph6(square) == "Cl" && occursin("proved optimal", Boxicity.svg(square))
    @test failure(() -> Boxicity.merge([square, order])).status == :invalid_argument
    paley = [mod(u - v, 37) in mod.((1:36) .^ 2, 37) for u in 1:37, v in 1:37]
    @test Boxicity.at_most(search(paley; effort = 0), 7) === missing
end

@testset "inputs that could be misread" begin
    @test_throws ArgumentError search([0 Inf 1; Inf 0 1; 1 1 0])
    @test_throws ArgumentError search_web([1 2; 1 3; 2 3; 4 1])
    @test dimension(search(BoxGraph(4, [(src = u, dst = v, weight = 0.5) for (u, v) in ring(4)]))) == 2
end

@testset "checkpoints and pictures are written, or say why not" begin
    folder = mktempdir()
    path, shifts = joinpath(folder, "a.json"), ArcModel(24, [(5, 12), (11, 18), (17, 23), (22, 6)])
    boxes = represent(shifts; checkpoint = path)
    @test Boxicity.load(path) == boxes && Boxicity.checkpoint_error(boxes) === nothing
    @test failure(() -> Boxicity.fit(matrix(4, ring(4)), 1; checkpoint = path)).status == :invalid_argument
    Boxicity.save_svg(joinpath(folder, "a.svg"), boxes)
    # 22 is a mark on the dial, and no label.
    @test occursin(">22<", read(joinpath(folder, "a.svg"), String))
    remove(_...) = rm(folder; recursive = true, force = true)
    lost = @test_logs (:warn, r"checkpoint") search(matrix(4, ring(4)); checkpoint = path, on_bounds = remove)
    @test is_optimal(lost) && Boxicity.checkpoint_error(lost) !== nothing
end

@testset "a model behaves as a vector does" begin
    model = ArcModel(24, SHIFTS; half_open = true)
    @test model == copy(model) && isequal(model, model[:]) && hash(model) == hash(copy(model))
    @test model != ArcModel(25, SHIFTS; half_open = true) && model != ArcModel(24, SHIFTS)
    @test length(Set([model, ArcModel(24, SHIFTS)])) == 2
    @test model[1:3] == filter(arc -> arc[1] < arc[2], model) == model[[true, true, true, false]]
    @test dimension(represent(model[1:3])) == 1
    @test append!(push!(model, (1, 2), 3 => 4), [(5, 6)]) == [SHIFTS; [(1, 2), (3, 4), (5, 6)]]
    @test Boxicity.arcs_meet(model, 4, 1) && !Boxicity.arcs_meet(model, 1, 3) && Boxicity.is_normal(model)
    @test Boxicity.cuts(represent(model; method = :algorithm2, cut = 8, second_cut = 20)) == [8, 20]
end

@testset "inputs are read back" begin
    path, diets = tempname(), Dict("pike" => ["perch", "roach"], "perch" => ["roach"])
    graph, model = BoxGraph(5, [(2, 1), (1, 2), (3, 4)]), ArcModel(24, SHIFTS)
    reloaded(boxes) = (Boxicity.save(path, boxes); Boxicity.input(Boxicity.load(path)))
    @test Boxicity.edges(graph) == [(1, 2), (3, 4)] && copy(graph) == graph != BoxGraph(5)
    @test reloaded(search(graph)) == graph && reloaded(represent(model)) == model
    @test reloaded(search_web(diets)) == Boxicity.Web(diets)
    @test Boxicity.edges(reloaded(search_order(zip(["b", "a"], ["a", "c"])))) == [("b", "a"), ("a", "c")]
    boxes = represent(model)
    @test collect(boxes) == [boxes[v, d] for v in 1:4, d in 1:2] && dimension(Boxicity.fit(model, 1)) == 1
    @test verify(search_web(diets; reverse = true), diets; reverse = true)
    @test occursin("BoxGraph(vertex_count, edges)", failure(() -> search(ring(4))).msg)
    @test occursin("no option `efort`", failure(() -> search(graph; efort = 1)).msg)
end

# The command, Python and R read these too. Julia's graphs and matrices have no names.
@testset "each table has its one meaning" begin
    for case in readlines(joinpath(@__DIR__, "../../../tests/data/tables.tsv"))[2:end]
        shape, question, words, text, outcome, expected, _ = split(case, '\t')
        (shape == "pairs" && question != "boxes") || continue
        headings, rows = Iterators.peel(split.(split(text, ';'), ','))
        rows = collect(rows)
        table = (; (Symbol(name) => [something(tryparse(Int, row[at]), row[at]) for row in rows] for (at, name) in enumerate(headings))...)
        options = [Symbol(word[1]) => length(word) == 1 || Symbol(word[2]) for word in split.(split(words), '=')]
        read() = question == "web" ? reverse.(Boxicity.edges(Boxicity.Web(table; options...))) : Boxicity.edges(Boxicity.Poset(table; options...))
        if outcome == "read"
            @test join(sort(join.(read(), ">")), " ") == expected
        else
            @test failure(read) isa Union{BoxicityError,ArgumentError}
        end
    end
    @test dimension(search_order((below = [1, 2], above = [3, 4]))) == 2
end
