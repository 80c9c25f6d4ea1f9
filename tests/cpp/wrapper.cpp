// The C++ wrapper. Valgrind looks for leaks on the paths that throw.

#include <array>
#include <boxicity.hpp>
#include <limits>
#include <list>
#include <map>
#include <sstream>
#include <tuple>

#include "../c/check.h"

using namespace boxicity;

namespace {

template <class... Owners>
constexpr bool move_only = ((std::is_nothrow_move_constructible_v<Owners> && std::is_nothrow_move_assignable_v<Owners> &&
                             !std::is_copy_constructible_v<Owners>) && ...);
static_assert(move_only<Model, Graph, Boxes> && std::is_nothrow_copy_constructible_v<Error>);

template <class Call>
Error error_of(Call call) {
    try {
        call();
    } catch (const Error& error) {
        return error;
    }
    return {Status::ok, "nothing was thrown"};
}

#define STATUS_OF(call) error_of([&] { (void)(call); }).status()

Graph square() { return {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}}; }

void check_square(const Boxes& boxes) {
    CHECK(boxes.vertex_count() == 4 && boxes.dimension() == 2 && boxes.lower_bound() == 2 && boxes.is_optimal());
    for (std::size_t u = 0; u < 4; ++u) {
        for (std::size_t v = 0; v < 4; ++v) {
            const bool meet = boxes.interval(u, 0).meets(boxes.interval(v, 0)) && boxes.box(u)[1].meets(boxes.axis(1)[v]);
            CHECK(meet == (v != (u + 2) % 4) && meet != boxes.separating_dimension(u, v).has_value());
        }
        CHECK(boxes.box(u)[0] == boxes.axis(0)[u]);
    }
    CHECK(boxes.evidence().kind != EvidenceKind::none && boxes.evidence().vertices.size() == 4);
}

void any_range_gives_arcs() {
    struct Shift {
        float from;
        float until;
    };
    Model model(24, std::list<std::pair<int, double>>{{5, 12.5}}, Ends::half_open);
    model.add_arcs(std::array<Shift, 1>{{{11, 18}}});
    model.add_arcs(std::vector<std::tuple<long, long>>{{17, 23}});
    model.add_arc(22, 6);
    check_square(represent(model));
    check_square(represent(Model(24, {{5, 12}, {11, 18}, {17, 23}, {22, 6}})));
    CHECK(model.arc_count() == 4 && model.count_edges() == 4 && model.circumference() == 24);
    CHECK(model.ends() == Ends::half_open && model.arc(0).end == 12.5 && bounds(model).upper == 2);
    CHECK(Model(24, Ends::half_open).arc_count() == 0);

    CHECK(STATUS_OF(model.add_arcs({{1, 2}, {3, 3}})) == Status::invalid_argument);
    CHECK(STATUS_OF(model.add_arc(1, std::numeric_limits<std::int64_t>::max())) == Status::invalid_argument);
    CHECK(STATUS_OF(model.arc(4)) == Status::out_of_range);
    CHECK(std::string(error_of([] { (void)Model(-1); }).what()).find("circumference") != std::string::npos);
    verify(represent(model, Options().method(Method::algorithm1).cut(3)), model);
}

void any_range_gives_edges() {
    Graph graph(4, std::map<int, unsigned>{{0, 1}, {1, 2}});
    graph.add_csr(std::vector<int>{0, 0, 0, 1, 1}, {3});
    graph.add_edge(3, 0);
    CHECK(STATUS_OF(graph.add_edges(std::map<int, int>{{0, 2}, {1, -1}})) == Status::out_of_range);
    CHECK(STATUS_OF(graph.add_csr({0, 1}, {2})) == Status::invalid_argument);
    check_square(represent(graph));
    check_square(represent(find_model(graph)));
    const Classes classes = classify(graph);
    CHECK(!classes.interval && classes.proper_circular_arc && classes.circular_arc);
    CHECK(bounds(graph).lower == 2 && !find_witness(graph) && graph.vertex_count() == 4);
}

void errors_carry_witnesses() {
    const Graph refused(6, {{1, 2}, {2, 3}, {3, 4}, {4, 1}, {0, 1}});
    for (const Error& error : {error_of([&] { (void)represent(refused); }), error_of([&] { (void)find_model(refused); }),
                               error_of([&] { (void)bounds(refused); })}) {
        CHECK(error.status() == Status::not_circular_arc && error.witness().minimal);
        CHECK((error.witness().vertices == std::vector<std::size_t>{1, 2, 3, 4, 5}));
    }
    const auto hasty = find_witness(refused, Options().witness_budget(0));
    CHECK(hasty.has_value() && !hasty.value_or(Witness{}).minimal);

    Graph chorded = square();
    chorded.add_edge(1, 3);
    const Error wrong = error_of([&] { verify(represent(square()), chorded); });
    CHECK(wrong.status() == Status::wrong_pair && wrong.witness().vertices.at(0) * wrong.witness().vertices.at(1) == 3);
}

void callbacks_report_cancel_and_throw() {
    const Graph graph = square();
    int reports = 0;
    check_square(represent(graph, Options().progress([&](Progress now) { reports += now.stage.empty() ? 0 : 1; })));
    CHECK(reports > 0);
    CHECK(STATUS_OF(represent(graph, Options().progress([](Progress) { return false; }))) == Status::cancelled);

    struct Stop {
        int at;
    };
    for (int last = 1; last <= reports; ++last) {
        int seen = 0;
        const auto stop = [&](Progress) {
            if (++seen == last) throw Stop{seen};
        };
        try {
            (void)represent(graph, Options().progress(stop));
            CHECK(false);
        } catch (const Stop& thrown) {
            CHECK(thrown.at == last && seen == last);
        }
    }
}

/// The Petersen graph, joined to the complement of a 7-cycle.
Graph joined() {
    Graph graph(17);
    for (std::size_t v = 0; v < 5; ++v) graph.add_edges({{v, (v + 1) % 5}, {v, v + 5}, {v + 5, (v + 2) % 5 + 5}});
    for (std::size_t v = 0; v < 7; ++v) {
        graph.add_edges({{10 + v, 10 + (v + 2) % 7}, {10 + v, 10 + (v + 3) % 7}});
        for (std::size_t other = 0; other < 10; ++other) graph.add_edge(10 + v, other);
    }
    return graph;
}

void a_search_answers_any_graph() {
    Bounds last{};
    const Boxes boxes = search(joined(), Options().seed(3).time_limit(600).on_bounds([&](Bounds now) { last = now; }));
    verify(boxes, joined());
    const auto [kind, vertices] = boxes.evidence();
    CHECK(kind == EvidenceKind::join && vertices.size() >= 17 && boxes.is_optimal() && last.lower == 6);
    for (const EvidencePart& part : boxes.evidence_parts()) {
        CHECK(part.bound == 3 && (part.kind == EvidenceKind::refuted_core) == (part.vertices.back() < 10));
        CHECK((part.window == 0) == (part.kind == EvidenceKind::refuted_core));
    }
    CHECK(boxes.evidence_parts().size() == 2 && boxes.evidence_window() == 0);
    CHECK(!search(joined(), Options().on_bounds([](Bounds) { return false; })).is_optimal());
    CHECK(STATUS_OF(search(joined(), Options().effort(-1))) == Status::invalid_argument);
    const auto fail = [](Bounds) { throw Error(Status::wrong_pair, "the caller's own"); };
    CHECK(STATUS_OF(search(joined(), Options().on_bounds(fail))) == Status::wrong_pair);

    const Model shifts(24, {{5, 12}, {11, 18}, {17, 23}, {22, 6}});
    check_square(search(shifts));
    CHECK(shifts.arcs().size() == 4 && shifts.arcs()[3].end == 6);
}

void answers_are_kept_and_explained() {
    using namespace std::chrono_literals;
    const Graph star(4, {{0, 1}, {0, 2}, {0, 3}});
    Answer answer(search_cubes(star, Options().time_limit(10min).threads(2)), star);
    answer.set_labels({"hub", "a", "b", "c"});
    const Answer loaded = Answer::from_text(answer.text()).resume();
    const Boxes cubes = loaded.boxes();
    CHECK(cubes.dimension() == 2 && cubes.explain(loaded.labels()).find("hub, ") != std::string::npos);
    CHECK(STATUS_OF(answer.save("no/such/folder")) == Status::bad_file && STATUS_OF(Answer::load("")) == Status::bad_file);
    CHECK(STATUS_OF(Answer(cubes, Graph(4))) == Status::unproved);
    verify({cubes.box(0), cubes.box(1), cubes.box(2), cubes.box(3)}, star);

    const Web web(3, 3, {{0, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 2}, {2, 0}});
    const Boxes niche = search_web(web);
    verify(niche, web);
    std::ostringstream names;
    names << niche.question() << ' ' << cubes.evidence().kind << ' ' << Status::too_large;
    CHECK(niche.consumer_count() == 3 && niche.dimension() == 2 && names.str() == "web star too_large");
    CHECK(!niche.checkpoint_error());
    CHECK(STATUS_OF(fit(star, 1, Options().checkpoint("fit.json"))) == Status::invalid_argument);
    CHECK(error_of([] { write_file("no/such/folder.svg", "<svg/>"); }).status() == Status::bad_file);
}

void fits_orders_and_verdicts() {
    const Graph ring(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
    const Fit line = fit(ring, 1);
    const Edge chord = line.false_pairs().at(0);
    CHECK(chord.to == chord.from + 2 && line.axis(0)[chord.from].meets(line.axis(0)[chord.to]) && line.overlap() == 0.8);
    const Web web(1, 3, {{0, 0}, {0, 2}});
    const Fit by_mass = fit_web(web, 1, {{1.0, 2.0, 3.0}});
    CHECK(by_mass.false_pairs().size() == 1 && fit_web(web, 1).false_pairs().empty());
    CHECK(by_mass.svg({"<pike>", "a", "b", "c"}, {"mass"}).find("&lt;pike&gt;") != std::string::npos);
    CHECK(STATUS_OF(fit_web(web, 1, {{1.0}})) == Status::invalid_argument && STATUS_OF(fit(ring, 0)) == Status::invalid_argument);

    CHECK(by_mass.trait_ranges(0).at(0) == std::pair(1.0, 3.0));
    CHECK(by_mass.svg({}, {}, {"Figure 1", {}, true}).find("Figure 1") != std::string::npos);
    const auto rows = compare_traits(web, {0, 1, 2, 3}, {{{0, 1, 2, 3}, BOX_TRAIT_OF_RESOURCES}}, 2, 9);
    CHECK(rows.size() == 1 && rows[0].traits.at(0) == 0 && rows[0].predicted == 3 && rows[0].p == 1);

    const Poset crown(6, {{0, 4}, {0, 5}, {1, 3}, {1, 5}, {2, 3}, {2, 4}});
    const Boxes realizer = search_order(crown, Options().minimal());
    verify(realizer, crown);
    CHECK(realizer.dimension() == 3 && realizer.linear_order(2).size() == 6 && realizer.is_evidence_minimal());
    CHECK(Answer(realizer, crown).merge(Answer(realizer, crown)).boxes().evidence().kind == EvidenceKind::standard_example);
    CHECK(error_of([] { (void)search_order(Poset(3, {{0, 1}, {1, 0}})); }).witness().vertices.size() == 2);

    const Boxes asked = search(ring, Options().at_most(1));
    CHECK(asked.at_most(1) == Verdict::no && asked.at_least(2) == Verdict::yes && asked.evidence_graph6() == "Cl");
    CHECK(asked.svg().find("proved optimal") != std::string::npos);
    CHECK(STATUS_OF(search(ring, Options().at_least(2).checkpoint("no/such/folder"))) == Status::bad_file);
    CHECK(STATUS_OF(Answer(asked, ring).merge(Answer(realizer, crown))) == Status::invalid_argument);
}

template <class Kind>
Kind reloaded(const Boxes& boxes, const Kind& input) {
    return std::get<Kind>(Answer::from_text(Answer(boxes, input).text()).input());
}

void inputs_are_read_back() {
    const Graph graph(5, {{3, 1}, {1, 3}, {2, 2}, {0, 4}});
    const std::vector<Edge> edges = reloaded(search(graph), graph).edges();
    CHECK(edges.size() == 2 && edges[0].to == 4 && edges[1].from == 1 && edges[1].to == 3 && Graph(3).edges().empty());
    const Web web(2, 3, {{1, 2}, {1, 2}});
    const Web same = reloaded(search_web(web), web);
    CHECK(same.consumer_count() == 2 && same.resource_count() == 3 && same.links().size() == 1 && same.links()[0].resource == 2);
    const Poset poset(3, {{2, 0}});
    CHECK(reloaded(search_order(poset), poset).pairs().at(0).from == 2 && poset.element_count() == 3);

    const Model shifts(24, {{5, 12}, {11, 18}, {17, 23}, {22, 6}});
    const Boxes boxes = represent(shifts, Options().method(Method::algorithm2).cut(8).second_cut(20));
    CHECK(reloaded(boxes, shifts).arc(3).end == 6 && (boxes.cuts() == std::vector<double>{8, 20}));
    CHECK(shifts.arcs_meet(3, 0) && !shifts.arcs_meet(0, 2) && shifts.is_normal());
    CHECK(boxes.all_intervals().at(boxes.dimension() + 1) == boxes.interval(1, 1));
    const Fit line = fit(square(), 1);
    CHECK(line.box(2).at(0) == line.axis(0).at(2));
}

void moving_hands_over() {
    Boxes first = represent(square());
    Boxes second = represent(Graph(1));
    second = std::move(first);
    check_square(second);
    // NOLINTNEXTLINE(bugprone-use-after-move,clang-analyzer-cplusplus.Move): that is the test
    CHECK(!first.is_optimal() && STATUS_OF(first.interval(0, 0)) == Status::null_argument);
}

}  // namespace

int main() try {
    CHECK(version() == BOXICITY_VERSION);
    any_range_gives_arcs();
    any_range_gives_edges();
    errors_carry_witnesses();
    callbacks_report_cancel_and_throw();
    a_search_answers_any_graph();
    answers_are_kept_and_explained();
    fits_orders_and_verdicts();
    inputs_are_read_back();
    moving_hands_over();
} catch (...) {
    check_at(false, "an unexpected exception", __FILE__, __LINE__);
}
