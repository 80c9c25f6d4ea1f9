// boxicity for C++17: owners, exceptions and ranges over boxicity.h, which gives each call's meaning
// and cost. Vertices and dimensions count from 0. Threads may share any object through const
// references. Calls on an object that was moved from throw, or give 0. MIT licence.

#ifndef BOXICITY_HPP
#define BOXICITY_HPP

#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <initializer_list>
#include <limits>
#include <memory>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "boxicity.h"

namespace boxicity {

enum class Status : std::int32_t {
    ok = BOX_STATUS_OK,
    null_argument = BOX_STATUS_NULL_ARGUMENT,
    invalid_argument = BOX_STATUS_INVALID_ARGUMENT,
    out_of_range = BOX_STATUS_OUT_OF_RANGE,
    too_large = BOX_STATUS_TOO_LARGE,
    out_of_memory = BOX_STATUS_OUT_OF_MEMORY,
    cancelled = BOX_STATUS_CANCELLED,
    not_circular_arc = BOX_STATUS_NOT_CIRCULAR_ARC,
    no_suitable_point = BOX_STATUS_NO_SUITABLE_POINT,
    wrong_pair = BOX_STATUS_WRONG_PAIR,
    internal_error = BOX_STATUS_INTERNAL_ERROR,
    unproved = BOX_STATUS_UNPROVED,
    bad_file = BOX_STATUS_BAD_FILE,
};

enum class Method : std::int32_t {
    fewest = BOX_METHOD_FEWEST,
    algorithm1 = BOX_METHOD_ALGORITHM1,
    algorithm2 = BOX_METHOD_ALGORITHM2,
};

enum class EvidenceKind : std::int32_t {
    none = BOX_EVIDENCE_NONE,
    cocktail_party = BOX_EVIDENCE_COCKTAIL_PARTY,
    crossed_pairs = BOX_EVIDENCE_CROSSED_PAIRS,
    induced_cycle = BOX_EVIDENCE_INDUCED_CYCLE,
    not_interval = BOX_EVIDENCE_NOT_INTERVAL,
    cocktail_ring = BOX_EVIDENCE_COCKTAIL_RING,
    crossed_ring = BOX_EVIDENCE_CROSSED_RING,
    refuted_core = BOX_EVIDENCE_REFUTED_CORE,
    join = BOX_EVIDENCE_JOIN,
    apart_paths = BOX_EVIDENCE_APART_PATHS,
    star = BOX_EVIDENCE_STAR,
    standard_example = BOX_EVIDENCE_STANDARD_EXAMPLE,
    snug_chain = BOX_EVIDENCE_SNUG_CHAIN,
    band = BOX_EVIDENCE_BAND,
};

enum class Question : std::int32_t {
    boxes = BOX_QUESTION_BOXES,
    cubes = BOX_QUESTION_CUBES,
    web = BOX_QUESTION_WEB,
    order = BOX_QUESTION_ORDER,
};

enum class Verdict : std::int32_t {
    unsettled = BOX_VERDICT_UNSETTLED,
    yes = BOX_VERDICT_YES,
    no = BOX_VERDICT_NO,
};

/// Touching arcs meet if they are closed, and do not if they are half-open.
enum class Ends : std::int32_t { closed, half_open };

namespace detail {

template <class Enum>
constexpr std::string_view named(Enum value, std::initializer_list<std::string_view> names) noexcept {
    const auto at = static_cast<std::size_t>(value);
    return at < names.size() ? *(names.begin() + at) : "other";
}

}  // namespace detail

/// The name of an enum's value, as it is spelled above.
[[nodiscard]] constexpr std::string_view name_of(Status value) noexcept {
    return detail::named(value, {"ok", "null_argument", "invalid_argument", "out_of_range", "too_large",
                                 "out_of_memory", "cancelled", "not_circular_arc", "no_suitable_point", "wrong_pair",
                                 "internal_error", "unproved", "bad_file"});
}
[[nodiscard]] constexpr std::string_view name_of(Method value) noexcept {
    return detail::named(value, {"fewest", "algorithm1", "algorithm2"});
}
[[nodiscard]] constexpr std::string_view name_of(EvidenceKind value) noexcept {
    return detail::named(value, {"none", "cocktail_party", "crossed_pairs", "induced_cycle", "not_interval",
                                 "cocktail_ring", "crossed_ring", "refuted_core", "join", "apart_paths", "star",
                                 "standard_example", "snug_chain", "band"});
}
[[nodiscard]] constexpr std::string_view name_of(Question value) noexcept {
    return detail::named(value, {"boxes", "cubes", "web", "order"});
}
[[nodiscard]] constexpr std::string_view name_of(Verdict value) noexcept {
    return detail::named(value, {"unsettled", "yes", "no"});
}
[[nodiscard]] constexpr std::string_view name_of(Ends value) noexcept {
    return detail::named(value, {"closed", "half_open"});
}

/// A template, so that a program's own operator for one of these enums is preferred.
template <class Enum, class = std::enable_if_t<std::is_enum_v<Enum>>, class = decltype(name_of(Enum{}))>
std::ostream& operator<<(std::ostream& out, Enum value) {
    return out << name_of(value);
}

struct Arc {
    double start;
    double end;
};

struct Edge {
    std::size_t from;
    std::size_t to;
};

struct Link {
    std::size_t consumer;
    std::size_t resource;
};

/// One side of a box, with both ends included.
struct Interval {
    std::int64_t low;
    std::int64_t high;

    [[nodiscard]] bool meets(Interval other) const noexcept { return low <= other.high && other.low <= high; }
    friend bool operator==(Interval a, Interval b) noexcept { return a.low == b.low && a.high == b.high; }
    friend bool operator!=(Interval a, Interval b) noexcept { return !(a == b); }
};

/// lower <= boxicity <= upper.
struct Bounds {
    std::size_t lower;
    std::size_t upper;
};

struct Classes {
    bool interval;
    bool proper_circular_arc;
    bool circular_arc;
};

/// The vertices that prove a lower bound.
struct Evidence {
    EvidenceKind kind;
    std::vector<std::size_t> vertices;
};

/// One part of the evidence for a join. `window` is that of `Boxes::evidence_window`.
struct EvidencePart {
    EvidenceKind kind;
    std::vector<std::size_t> vertices;
    std::size_t bound;
    std::size_t window;
};

/// Vertices that show a failure. `minimal` says that none of them can be left out.
struct Witness {
    std::vector<std::size_t> vertices;
    bool minimal = false;
};

/// `total` is 0 if it is not known.
struct Progress {
    std::string_view stage;
    std::uint64_t done;
    std::uint64_t total;
};

/// How a picture is drawn. An empty `title` is none, and `groups` has a text for each vertex or none.
struct Style {
    std::optional<std::string> title;
    std::vector<std::string> groups;
    bool whole_names = false;
};

/// A measured trait, with a value or NaN for each species. `kind` has BOX_TRAIT_ bits.
struct Trait {
    std::vector<double> values;
    std::uint32_t kind = 0;
};

/// How well some traits explain a web. Trait t of the resources is 2t, and of the consumers 2t + 1.
struct Combination {
    std::vector<std::size_t> traits;
    std::uint64_t predicted;
    double overlap;
    double shuffled_overlap;
    double p;
};

class Error : public std::runtime_error {
public:
    Error(Status status, const std::string& message, Witness witness = {})
        : std::runtime_error(message), status_(status), witness_(std::make_shared<Witness>(std::move(witness))) {}
    // Copies only, so that no error is ever left without its witness.
    Error(const Error&) = default;
    Error& operator=(const Error&) = default;

    [[nodiscard]] Status status() const noexcept { return status_; }
    /// A subgraph for not_circular_arc, a pair for wrong_pair, and otherwise empty.
    [[nodiscard]] const Witness& witness() const noexcept { return *witness_; }

private:
    Status status_;
    std::shared_ptr<const Witness> witness_;
};

namespace detail {

class Call;
struct Access;

template <auto free_function>
struct Free {
    template <class T>
    void operator()(T* handle) const noexcept {
        free_function(handle);
    }
};

inline void check(BoxStatus status) {
    if (status != BOX_STATUS_OK) throw Error(static_cast<Status>(status), boxicity_last_error());
}

/// The text of a C call that takes a buffer, its capacity and a place for the length.
template <class Give>
std::string text(Give give) {
    std::size_t length = 0;
    check(give(nullptr, std::size_t{0}, &length));
    std::string found(length + 1, '\0');
    check(give(found.data(), found.size(), &length));
    found.pop_back();
    return found;
}

inline const char* path(const std::string& name) {
    if (name.find('\0') != std::string::npos) throw Error(Status::invalid_argument, "the path holds a NUL");
    return name.c_str();
}

/// Texts for C, which last as long as `names` does. There must be `count` of them, or none.
class Texts {
public:
    Texts(const std::vector<std::string>& names, std::size_t count) {
        if (!names.empty() && names.size() != count) {
            throw Error(Status::invalid_argument, "there must be " + std::to_string(count) + " names, or none");
        }
        for (const std::string& name : names) {
            starts_.push_back(name.c_str());
            lengths_.push_back(name.size());
        }
    }
    [[nodiscard]] const char* const* starts() const noexcept { return starts_.empty() ? nullptr : starts_.data(); }
    [[nodiscard]] const std::size_t* lengths() const noexcept { return lengths_.data(); }

private:
    std::vector<const char*> starts_;
    std::vector<std::size_t> lengths_;
};

/// The picture of a C call that takes groups, a title and a style, and then gives a text.
template <class Give>
std::string drawn(const Style& style, std::size_t count, Give give) {
    const Texts groups(style.groups, count);
    const char* title = style.title ? style.title->c_str() : nullptr;
    const std::uint32_t bits = style.whole_names ? BOX_DRAW_WHOLE_NAMES : 0;
    return text([&](auto... place) { return give(groups.starts(), title, bits, place...); });
}

/// The intervals of a C call that takes their lows, their highs and a capacity.
template <class Give>
std::vector<Interval> intervals(std::size_t count, Give give) {
    std::vector<std::int64_t> lows(count);
    std::vector<std::int64_t> highs(count);
    check(give(lows.data(), highs.data(), count));
    std::vector<Interval> sides(count);
    for (std::size_t at = 0; at < count; ++at) sides[at] = {lows[at], highs[at]};
    return sides;
}

/// The pairs of a C call that takes their two ends, a capacity and a place for the count.
template <class Pair, class Give>
std::vector<Pair> pairs(Give give) {
    std::size_t count = 0;
    check(give(nullptr, nullptr, std::size_t{0}, &count));
    std::vector<std::size_t> firsts(count);
    std::vector<std::size_t> seconds(count);
    check(give(firsts.data(), seconds.data(), count, &count));
    std::vector<Pair> all(count);
    for (std::size_t at = 0; at < count; ++at) all[at] = {firsts[at], seconds[at]};
    return all;
}

/// Rounding a large integer could make two arcs meet.
template <class Number>
double position(Number value) {
    const auto rounded = static_cast<double>(value);
    if constexpr (std::is_integral_v<Number>) {
        const bool fits = rounded < std::ldexp(1.0, std::numeric_limits<Number>::digits);
        if (!fits || static_cast<Number>(rounded) != value) {
            throw Error(Status::invalid_argument, "no double holds " + std::to_string(value) + " exactly");
        }
    }
    return rounded;
}

template <class Integer>
std::size_t index(Integer value) {
    static_assert(std::is_integral_v<Integer>, "vertices and offsets are integers");
    if constexpr (std::is_signed_v<Integer>) {
        if (value < 0) throw Error(Status::out_of_range, "the index " + std::to_string(value) + " is negative");
    }
    return static_cast<std::size_t>(value);
}

/// Splits any range of pairs into its first and its second numbers.
template <class Range>
std::array<std::vector<std::size_t>, 2> unzipped(Range&& pairs) {
    std::array<std::vector<std::size_t>, 2> ends;
    for (const auto& [first, second] : std::forward<Range>(pairs)) {
        ends[0].push_back(index(first));
        ends[1].push_back(index(second));
    }
    return ends;
}

/// A callback that says whether to go on, from one that may say nothing.
template <class Report, class Callback>
std::function<bool(Report)> going_on(Callback callback) {
    using Reply = std::decay_t<std::invoke_result_t<Callback&, Report>>;
    static_assert(std::is_void_v<Reply> || std::is_same_v<Reply, bool>,
                  "a callback returns nothing, or true to go on; the 0 that goes on in C would stop the call here");
    if constexpr (std::is_void_v<Reply>) {
        return [report = std::move(callback)](Report now) mutable {
            report(now);
            return true;
        };
    } else {
        return callback;
    }
}

}  // namespace detail

/// Settings for one call or many: `Options().method(Method::algorithm1).cut(0)`.
class Options {
public:
    Options& method(Method value) {
        method_ = value;
        return *this;
    }
    Options& cut(double position) {
        cut_ = position;
        return *this;
    }
    /// The paper's point q, for `Method::algorithm2`. It needs a `cut`.
    Options& second_cut(double position) {
        second_cut_ = position;
        return *this;
    }
    Options& witness_budget(std::uint64_t budget) {
        witness_budget_ = budget;
        return *this;
    }
    /// `callback(Progress)` returns nothing, or as a `bool` whether to go on.
    /// If it throws, the call stops and throws the same exception.
    template <class Callback>
    Options& progress(Callback callback) {
        progress_ = detail::going_on<Progress>(std::move(callback));
        return *this;
    }
    Options& effort(double value) {
        effort_ = value;
        return *this;
    }
    Options& time_limit(double seconds) {
        time_limit_ = seconds;
        return *this;
    }
    template <class Number, class Period>
    Options& time_limit(std::chrono::duration<Number, Period> limit) {
        return time_limit(std::chrono::duration<double>(limit).count());
    }
    /// 0 is one for each core. The default is 1.
    Options& threads(std::size_t count) {
        threads_ = count;
        return *this;
    }
    Options& seed(std::uint64_t value) {
        seed_ = value;
        return *this;
    }
    /// `callback(Bounds)` is like that of `progress`, but `false` ends a search with its best answer so far.
    template <class Callback>
    Options& on_bounds(Callback callback) {
        on_bounds_ = detail::going_on<Bounds>(std::move(callback));
        return *this;
    }
    /// A search then asks only whether so many dimensions are enough. `Boxes::at_most` gives the verdict.
    Options& at_most(std::size_t dimension) {
        question_ = {box_options_set_at_most, dimension};
        return *this;
    }
    Options& at_least(std::size_t dimension) {
        question_ = {box_options_set_at_least, dimension};
        return *this;
    }
    Options& minimal(bool value = true) {
        minimal_ = value;
        return *this;
    }
    /// A search saves its best answer to this file as it goes, with a label for each vertex or none.
    /// `Boxes::checkpoint_error` tells if the last save failed. A fit refuses this option.
    Options& checkpoint(std::string path, std::vector<std::string> labels = {}) {
        checkpoint_ = std::move(path);
        labels_ = std::move(labels);
        return *this;
    }

private:
    friend class detail::Call;
    std::optional<std::pair<decltype(&box_options_set_at_most), std::size_t>> question_;
    bool minimal_ = false;
    std::optional<std::string> checkpoint_;
    std::vector<std::string> labels_;
    Method method_ = Method::fewest;
    std::optional<double> cut_;
    std::optional<double> second_cut_;
    std::optional<std::uint64_t> witness_budget_;
    std::function<bool(Progress)> progress_;
    std::optional<double> effort_;
    std::optional<double> time_limit_;
    std::uint64_t seed_ = 0;
    std::size_t threads_ = 1;
    std::function<bool(Bounds)> on_bounds_;
};

/// Arcs on a circle. Each arc is a vertex, numbered in the order added.
class Model {
public:
    explicit Model(double circumference, Ends ends = Ends::closed) {
        CaModel* made = nullptr;
        detail::check(ends == Ends::closed ? ca_model_new(circumference, &made)
                                           : ca_model_new_half_open(circumference, &made));
        handle_.reset(made);
    }
    /// `arcs` is any range of pairs, tuples, arrays or structs of two numbers.
    template <class Range = std::initializer_list<Arc>>
    Model(double circumference, const Range& arcs, Ends ends = Ends::closed) : Model(circumference, ends) {
        add_arcs(arcs);
    }

    template <class Start = double, class End = double>
    void add_arc(Start start, End end) {
        detail::check(ca_add_arc(handle_.get(), detail::position(start), detail::position(end)));
    }
    /// Adds all of them, or none.
    template <class Range = std::initializer_list<Arc>>
    void add_arcs(Range&& arcs) {
        std::vector<double> starts;
        std::vector<double> ends;
        for (const auto& [start, end] : std::forward<Range>(arcs)) {
            starts.push_back(detail::position(start));
            ends.push_back(detail::position(end));
        }
        detail::check(ca_add_arcs(handle_.get(), starts.data(), ends.data(), starts.size()));
    }

    [[nodiscard]] Arc arc(std::size_t vertex) const {
        Arc found{};
        detail::check(ca_model_get_arc(get(), vertex, &found.start, &found.end));
        return found;
    }
    [[nodiscard]] std::vector<Arc> arcs() const {
        std::vector<double> starts(arc_count());
        std::vector<double> ends(arc_count());
        detail::check(ca_model_get_arcs(get(), starts.data(), ends.data(), starts.size()));
        std::vector<Arc> all(starts.size());
        for (std::size_t at = 0; at < all.size(); ++at) all[at] = {starts[at], ends[at]};
        return all;
    }
    [[nodiscard]] std::size_t arc_count() const noexcept { return ca_model_arc_count(get()); }
    [[nodiscard]] double circumference() const noexcept { return ca_model_circumference(get()); }
    [[nodiscard]] Ends ends() const noexcept { return ca_model_is_half_open(get()) ? Ends::half_open : Ends::closed; }
    /// The number of pairs that meet, in O(n log n).
    [[nodiscard]] std::uint64_t count_edges() const {
        std::uint64_t count = 0;
        detail::check(ca_model_count_edges(get(), &count));
        return count;
    }
    [[nodiscard]] bool arcs_meet(std::size_t first, std::size_t second) const {
        bool meet = false;
        detail::check(ca_model_arcs_meet(get(), first, second, &meet));
        return meet;
    }
    /// Whether no one arc or two cover the circle, in O(n log n).
    [[nodiscard]] bool is_normal() const {
        bool normal = false;
        detail::check(ca_model_is_normal(get(), &normal));
        return normal;
    }
    /// The C handle, which this object still owns.
    [[nodiscard]] const CaModel* get() const noexcept { return handle_.get(); }

private:
    friend struct detail::Access;
    using Handle = std::unique_ptr<CaModel, detail::Free<ca_model_free>>;
    explicit Model(Handle handle) : handle_(std::move(handle)) {}
    Handle handle_;
};

/// A simple undirected graph. Loops and repeated edges are ignored.
class Graph {
public:
    explicit Graph(std::size_t vertex_count) {
        BoxGraph* made = nullptr;
        detail::check(box_graph_new(vertex_count, &made));
        handle_.reset(made);
    }
    /// `edges` is any range of pairs, tuples, arrays or structs of two integers.
    template <class Range = std::initializer_list<Edge>>
    Graph(std::size_t vertex_count, const Range& edges) : Graph(vertex_count) {
        add_edges(edges);
    }

    /// The pairs of arcs that meet.
    [[nodiscard]] static Graph of(const Model& model) {
        BoxGraph* made = nullptr;
        detail::check(box_graph_from_model(model.get(), &made));
        return Graph(Handle(made));
    }

    void add_edge(std::size_t from, std::size_t to) { detail::check(box_graph_add_edge(handle_.get(), from, to)); }
    /// Adds all of them, or none.
    template <class Range = std::initializer_list<Edge>>
    void add_edges(Range&& edges) {
        const auto [froms, tos] = detail::unzipped(std::forward<Range>(edges));
        detail::check(box_graph_add_edges(handle_.get(), froms.data(), tos.data(), froms.size()));
    }
    /// Adds compressed sparse rows, all or none. `offsets` has one entry more than there are vertices.
    template <class Offsets = std::initializer_list<std::size_t>, class Columns = std::initializer_list<std::size_t>>
    void add_csr(const Offsets& offsets, const Columns& columns) {
        const auto starts = indices(offsets);
        const auto targets = indices(columns);
        if (starts.size() != vertex_count() + 1) {
            throw Error(Status::invalid_argument, "there must be one offset more than there are vertices");
        }
        detail::check(box_graph_add_csr(handle_.get(), starts.data(), targets.data(), targets.size()));
    }

    [[nodiscard]] std::size_t vertex_count() const noexcept { return box_graph_vertex_count(get()); }
    /// Each edge once, rising, with its lower vertex first.
    [[nodiscard]] std::vector<Edge> edges() const {
        return detail::pairs<Edge>([&](auto... place) { return box_graph_get_edges(get(), place...); });
    }
    /// The C handle, which this object still owns.
    [[nodiscard]] const BoxGraph* get() const noexcept { return handle_.get(); }

private:
    friend struct detail::Access;
    using Handle = std::unique_ptr<BoxGraph, detail::Free<box_graph_free>>;
    explicit Graph(Handle handle) : handle_(std::move(handle)) {}

    template <class Range>
    static std::vector<std::size_t> indices(const Range& range) {
        std::vector<std::size_t> all;
        for (const auto& value : range) all.insert(all.end(), detail::index(value));
        return all;
    }
    Handle handle_;
};

/// Who eats what. Consumers and resources are numbered apart, each from 0.
class Web {
public:
    /// `links` is any range of pairs, tuples, arrays or structs of a consumer and then a resource that it eats.
    template <class Range = std::initializer_list<Link>>
    Web(std::size_t consumer_count, std::size_t resource_count, const Range& links = {}) {
        BoxWeb* made = nullptr;
        detail::check(box_web_new(consumer_count, resource_count, &made));
        handle_.reset(made);
        add_links(links);
    }

    /// Adds all of them, or none.
    template <class Range = std::initializer_list<Link>>
    void add_links(Range&& links) {
        const auto [consumers, resources] = detail::unzipped(std::forward<Range>(links));
        detail::check(box_web_add_links(handle_.get(), consumers.data(), resources.data(), consumers.size()));
    }
    [[nodiscard]] std::size_t consumer_count() const noexcept { return box_web_consumer_count(get()); }
    [[nodiscard]] std::size_t resource_count() const noexcept { return box_web_resource_count(get()); }
    /// Each link once, rising.
    [[nodiscard]] std::vector<Link> links() const {
        return detail::pairs<Link>([&](auto... place) { return box_web_get_links(get(), place...); });
    }
    /// The C handle, which this object still owns.
    [[nodiscard]] const BoxWeb* get() const noexcept { return handle_.get(); }

private:
    friend struct detail::Access;
    using Handle = std::unique_ptr<BoxWeb, detail::Free<box_web_free>>;
    explicit Web(Handle handle) : handle_(std::move(handle)) {}
    Handle handle_;
};

/// A partial order: all that follows from pairs of a lower and a higher element.
class Poset {
public:
    template <class Range = std::initializer_list<Edge>>
    explicit Poset(std::size_t element_count, const Range& pairs = {}) {
        BoxPoset* made = nullptr;
        detail::check(box_poset_new(element_count, &made));
        handle_.reset(made);
        add_pairs(pairs);
    }

    /// Adds all of them, or none.
    template <class Range = std::initializer_list<Edge>>
    void add_pairs(Range&& pairs) {
        const auto [lows, highs] = detail::unzipped(std::forward<Range>(pairs));
        detail::check(box_poset_add_pairs(handle_.get(), lows.data(), highs.data(), lows.size()));
    }
    [[nodiscard]] std::size_t element_count() const noexcept { return box_poset_element_count(get()); }
    /// The pairs that were added: each once, rising, from the lower element to the higher.
    [[nodiscard]] std::vector<Edge> pairs() const {
        return detail::pairs<Edge>([&](auto... place) { return box_poset_get_pairs(get(), place...); });
    }
    /// Elements of which each is below the next, and the last below the first. Empty if there are none.
    [[nodiscard]] std::vector<std::size_t> find_cycle() const {
        std::vector<std::size_t> elements(element_count());
        std::size_t count = 0;
        detail::check(box_poset_find_cycle(get(), elements.data(), elements.size(), &count));
        elements.resize(count);
        return elements;
    }
    /// The C handle, which this object still owns.
    [[nodiscard]] const BoxPoset* get() const noexcept { return handle_.get(); }

private:
    friend struct detail::Access;
    using Handle = std::unique_ptr<BoxPoset, detail::Free<box_poset_free>>;
    explicit Poset(Handle handle) : handle_(std::move(handle)) {}
    Handle handle_;
};

/// What an answer is about.
using Input = std::variant<Graph, Model, Web, Poset>;

/// Boxes that meet exactly when their vertices are adjacent. They do not depend on their input.
class Boxes {
public:
    [[nodiscard]] std::size_t vertex_count() const noexcept { return box_rep_vertex_count(get()); }
    [[nodiscard]] std::size_t dimension() const noexcept { return box_rep_dimension(get()); }
    [[nodiscard]] std::size_t lower_bound() const noexcept { return box_rep_lower_bound(get()); }
    [[nodiscard]] Question question() const noexcept { return static_cast<Question>(box_rep_question(get())); }
    /// For a web, how many of the vertices are consumers. The rest are the resources, whose boxes are points.
    [[nodiscard]] std::size_t consumer_count() const noexcept { return box_rep_consumer_count(get()); }
    /// Whether the dimension is proved to be the least possible.
    [[nodiscard]] bool is_optimal() const noexcept { return handle_ && lower_bound() == dimension(); }
    [[nodiscard]] Verdict at_most(std::size_t k) const noexcept { return static_cast<Verdict>(box_rep_at_most(get(), k)); }
    [[nodiscard]] Verdict at_least(std::size_t k) const noexcept {
        return static_cast<Verdict>(box_rep_at_least(get(), k));
    }
    /// Why the call that made this could not write it to its checkpoint, if it could not.
    [[nodiscard]] std::optional<std::string> checkpoint_error() const {
        if (box_rep_checkpoint_status(get()) == BOX_STATUS_OK) return std::nullopt;
        return boxicity_last_error();
    }

    /// The positions at which the circle was cut: none, the paper's p, or its p and q.
    [[nodiscard]] std::vector<double> cuts() const {
        std::vector<double> positions(2);
        std::size_t count = 0;
        detail::check(box_rep_get_cuts(get(), positions.data(), positions.size(), &count));
        positions.resize(count);
        return positions;
    }

    [[nodiscard]] Interval interval(std::size_t vertex, std::size_t in_dimension) const {
        Interval side{};
        detail::check(box_rep_get_interval(get(), vertex, in_dimension, &side.low, &side.high));
        return side;
    }
    /// One vertex's interval in each dimension.
    [[nodiscard]] std::vector<Interval> box(std::size_t vertex) const {
        return detail::intervals(dimension(), [&](auto... place) { return box_rep_get_box(get(), vertex, place...); });
    }
    /// Each vertex's interval in one dimension.
    [[nodiscard]] std::vector<Interval> axis(std::size_t in_dimension) const {
        const auto give = [&](auto... place) { return box_rep_get_axis(get(), in_dimension, place...); };
        return detail::intervals(vertex_count(), give);
    }
    /// All boxes, vertex by vertex: entry `vertex * dimension() + d` is that vertex in dimension `d`.
    [[nodiscard]] std::vector<Interval> all_intervals() const {
        const auto give = [&](auto... place) { return box_rep_get_boxes(get(), place...); };
        return detail::intervals(vertex_count() * dimension(), give);
    }
    /// For a partial order, every element from lowest to highest in one of its linear orders.
    [[nodiscard]] std::vector<std::size_t> linear_order(std::size_t in_dimension) const {
        std::vector<std::size_t> elements(vertex_count());
        detail::check(box_rep_get_linear_order(get(), in_dimension, elements.data(), elements.size()));
        return elements;
    }
    /// The first dimension in which two boxes do not meet, or nothing if the vertices are adjacent.
    [[nodiscard]] std::optional<std::size_t> separating_dimension(std::size_t first, std::size_t second) const {
        std::size_t found = 0;
        detail::check(box_rep_separating_dimension(get(), first, second, &found));
        return found == BOX_NO_DIMENSION ? std::nullopt : std::optional(found);
    }
    [[nodiscard]] Evidence evidence() const {
        std::vector<std::size_t> vertices(box_rep_evidence_count(get()));
        detail::check(box_rep_get_evidence(get(), vertices.data(), vertices.size()));
        return {static_cast<EvidenceKind>(box_rep_evidence_kind(get())), std::move(vertices)};
    }
    [[nodiscard]] bool is_evidence_minimal() const noexcept { return box_rep_evidence_is_minimal(get()); }
    [[nodiscard]] std::string evidence_graph6() const {
        return detail::text([&](auto... place) { return box_rep_get_evidence_graph6(get(), place...); });
    }
    /// The number that some kinds of evidence have beside their vertices, as boxicity.h says of each. Otherwise 0.
    [[nodiscard]] std::size_t evidence_window() const noexcept { return box_rep_evidence_window(get()); }
    /// For a join, its parts. Otherwise empty.
    [[nodiscard]] std::vector<EvidencePart> evidence_parts() const {
        const std::vector<std::size_t> all = evidence().vertices;
        std::vector<EvidencePart> parts(box_rep_evidence_part_count(get()));
        auto next = all.begin();
        for (std::size_t at = 0; at < parts.size(); ++at) {
            BoxEvidence kind = BOX_EVIDENCE_NONE;
            std::size_t count = 0;
            detail::check(box_rep_get_evidence_part(get(), at, &kind, &count, &parts[at].bound, &parts[at].window));
            parts[at].kind = static_cast<EvidenceKind>(kind);
            parts[at].vertices.assign(next, next + static_cast<std::ptrdiff_t>(count));
            next += static_cast<std::ptrdiff_t>(count);
        }
        return parts;
    }
    /// Why the lower bound holds, in a sentence. `names` has a name for each vertex, or none.
    [[nodiscard]] std::string explain(const std::vector<std::string>& names = {}) const {
        if (!names.empty() && names.size() != vertex_count()) {
            throw Error(Status::invalid_argument, "there must be one name for each vertex, or none");
        }
        std::vector<const char*> used;
        for (const std::size_t vertex : evidence().vertices) {
            if (!names.empty()) used.push_back(names[vertex].c_str());
        }
        const char* const* given = used.empty() ? nullptr : used.data();
        return detail::text([&](auto... place) { return box_rep_explain(get(), given, place...); });
    }
    /// A picture, with a name for each vertex or none, and with any arcs beside the boxes.
    [[nodiscard]] std::string svg(const std::vector<std::string>& names = {}, const Model* arcs = nullptr,
                                  const Style& style = {}) const {
        const detail::Texts labels(names, vertex_count());
        const CaModel* model = arcs != nullptr ? arcs->get() : nullptr;
        const auto give = [&](auto... rest) { return box_rep_draw(get(), model, labels.starts(), rest...); };
        return detail::drawn(style, vertex_count(), give);
    }
    /// The C handle, which this object still owns.
    [[nodiscard]] const BoxRep* get() const noexcept { return handle_.get(); }

private:
    friend struct detail::Access;
    using Handle = std::unique_ptr<BoxRep, detail::Free<box_rep_free>>;
    explicit Boxes(Handle handle) : handle_(std::move(handle)) {}
    Handle handle_;
};

/// Boxes that keep every edge, but in which the false pairs meet too. It proves no bound.
class Fit {
public:
    [[nodiscard]] std::size_t vertex_count() const noexcept { return box_fit_vertex_count(get()); }
    [[nodiscard]] std::size_t dimension() const noexcept { return box_fit_dimension(get()); }
    /// The share of the pairs that meet which are edges.
    [[nodiscard]] double overlap() const noexcept { return box_fit_overlap(get()); }
    /// One vertex's interval in each dimension.
    [[nodiscard]] std::vector<Interval> box(std::size_t vertex) const {
        return detail::intervals(dimension(), [&](auto... place) { return box_fit_get_box(get(), vertex, place...); });
    }
    /// Each vertex's interval in one dimension.
    [[nodiscard]] std::vector<Interval> axis(std::size_t in_dimension) const {
        const auto give = [&](auto... place) { return box_fit_get_axis(get(), in_dimension, place...); };
        return detail::intervals(vertex_count(), give);
    }
    /// Each vertex's least and greatest value in a measured dimension.
    [[nodiscard]] std::vector<std::pair<double, double>> trait_ranges(std::size_t in_dimension) const {
        std::vector<double> lows(vertex_count());
        std::vector<double> highs(lows.size());
        detail::check(box_fit_get_trait_ranges(get(), in_dimension, lows.data(), highs.data(), lows.size()));
        std::vector<std::pair<double, double>> ranges(lows.size());
        for (std::size_t at = 0; at < ranges.size(); ++at) ranges[at] = {lows[at], highs[at]};
        return ranges;
    }
    [[nodiscard]] std::vector<Edge> false_pairs() const {
        std::vector<std::size_t> firsts(box_fit_false_pair_count(get()));
        std::vector<std::size_t> seconds(firsts.size());
        detail::check(box_fit_get_false_pairs(get(), firsts.data(), seconds.data(), firsts.size()));
        std::vector<Edge> pairs(firsts.size());
        for (std::size_t at = 0; at < pairs.size(); ++at) pairs[at] = {firsts[at], seconds[at]};
        return pairs;
    }
    /// A picture. Each list has a name for each of its kind, or none.
    [[nodiscard]] std::string svg(const std::vector<std::string>& names = {},
                                  const std::vector<std::string>& trait_names = {}, const Style& style = {}) const {
        const detail::Texts labels(names, vertex_count());
        const detail::Texts traits(trait_names, trait_count_);
        const auto give = [&](auto... rest) { return box_fit_draw(get(), labels.starts(), traits.starts(), rest...); };
        return detail::drawn(style, vertex_count(), give);
    }
    /// The C handle, which this object still owns.
    [[nodiscard]] const BoxFit* get() const noexcept { return handle_.get(); }

private:
    friend struct detail::Access;
    using Handle = std::unique_ptr<BoxFit, detail::Free<box_fit_free>>;
    explicit Fit(Handle handle) : handle_(std::move(handle)) {}
    Handle handle_;
    std::size_t trait_count_ = 0;
};

namespace detail {

/// The C options of one call. It holds the callback's exception until the library has returned.
class Call {
public:
    explicit Call(const Options& options) : options_(options) {
        BoxOptions* made = nullptr;
        check(box_options_new(&made));
        handle_.reset(made);
        check(box_options_set_method(made, static_cast<BoxMethod>(options.method_)));
        if (options.cut_) check(box_options_set_cut(made, *options.cut_));
        if (options.second_cut_) check(box_options_set_second_cut(made, *options.second_cut_));
        if (options.witness_budget_) check(box_options_set_witness_budget(made, *options.witness_budget_));
        if (options.progress_) check(box_options_set_progress(made, report, this));
        if (options.effort_) check(box_options_set_effort(made, *options.effort_));
        if (options.time_limit_) check(box_options_set_time_limit(made, *options.time_limit_));
        check(box_options_set_seed(made, options.seed_));
        check(box_options_set_threads(made, options.threads_));
        if (options.on_bounds_) check(box_options_set_on_bounds(made, announce, this));
        if (options.question_) check(options.question_->first(made, options.question_->second));
        check(box_options_set_minimal(made, options.minimal_));
        if (options.checkpoint_) {
            const std::size_t count = options.labels_.size();
            const Texts labels(options.labels_, count);
            check(box_options_set_checkpoint(made, path(*options.checkpoint_), labels.starts(), labels.lengths(), count));
        }
    }
    Call(Call&&) = delete;

    [[nodiscard]] const BoxOptions* get() const noexcept { return handle_.get(); }

    void finish(BoxStatus status) const {
        if (thrown_) std::rethrow_exception(thrown_);
        check(status);
    }
    template <class Input>
    void finish(BoxStatus status, const Input& /*input*/) const {
        finish(status);
    }
    void finish(BoxStatus status, const Graph& input) const {
        if (status == BOX_STATUS_NOT_CIRCULAR_ARC) {
            throw Error(Status::not_circular_arc, "the graph is not a circular-arc graph; search() takes any graph",
                        witness(input));
        }
        finish(status);
    }

    [[nodiscard]] Witness witness(const Graph& graph) const {
        Witness found{std::vector<std::size_t>(graph.vertex_count())};
        std::size_t count = 0;
        finish(box_graph_find_witness(graph.get(), get(), found.vertices.data(), found.vertices.size(), &count,
                                      &found.minimal));
        found.vertices.resize(count);
        found.vertices.shrink_to_fit();
        return found;
    }

private:
    static std::int32_t report(const char* stage, std::uint64_t done, std::uint64_t total, void* self) noexcept {
        const auto* call = static_cast<const Call*>(self);
        return call->ask(call->options_.progress_, Progress{stage, done, total});
    }
    static std::int32_t announce(std::size_t lower, std::size_t upper, void* self) noexcept {
        const auto* call = static_cast<const Call*>(self);
        return call->ask(call->options_.on_bounds_, Bounds{lower, upper});
    }
    template <class Report>
    [[nodiscard]] std::int32_t ask(const std::function<bool(Report)>& callback, Report now) const noexcept {
        try {
            return !thrown_ && callback(now) ? 0 : 1;
        } catch (...) {
            thrown_ = std::current_exception();
            box_options_cancel(get());
            return 1;
        }
    }

    const Options& options_;
    std::unique_ptr<BoxOptions, Free<box_options_free>> handle_;
    mutable std::exception_ptr thrown_;
};

struct Access {
    /// Calls a C function that makes a handle, and gives the handle its owner.
    template <class Owner, class Function, class Input>
    static Owner make(Function function, const Input& input, const Options& options) {
        const auto with_input = [&](auto... rest) { return function(input.get(), rest...); };
        return made_by<Owner>(with_input, options, input);
    }

    /// `function` takes the options and a place for the handle.
    template <class Owner, class Function, class... Input>
    static Owner made_by(Function function, const Options& options, const Input&... input) {
        const Call call(options);
        typename Owner::Handle::pointer made = nullptr;
        const BoxStatus status = function(call.get(), &made);
        typename Owner::Handle handle(made);
        call.finish(status, input...);
        return Owner(std::move(handle));
    }

    static Input input_of(const BoxAnswer* answer) {
        BoxGraph* graph = nullptr;
        CaModel* model = nullptr;
        BoxWeb* web = nullptr;
        BoxPoset* poset = nullptr;
        check(box_answer_get_input(answer, &graph, &model, &web, &poset));
        if (graph != nullptr) return Graph(Graph::Handle(graph));
        if (model != nullptr) return Model(Model::Handle(model));
        if (web != nullptr) return Web(Web::Handle(web));
        return Poset(Poset::Handle(poset));
    }

    static Fit with_traits(Fit fit, std::size_t count) {
        fit.trait_count_ = count;
        return fit;
    }
};

template <class Function, class Input>
Bounds bounds(Function function, const Input& input, const Options& options) {
    const Call call(options);
    Bounds found{};
    call.finish(function(input.get(), call.get(), &found.lower, &found.upper), input);
    return found;
}

/// `function` takes the options and places for a wrong pair.
template <class Function>
void verify(Function function, const Options& options) {
    const Call call(options);
    std::size_t first = 0;
    std::size_t second = 0;
    const BoxStatus status = function(call.get(), &first, &second);
    if (status == BOX_STATUS_WRONG_PAIR) {
        throw Error(Status::wrong_pair, boxicity_last_error(), {{first, second}, true});
    }
    call.finish(status);
}

}  // namespace detail

/// Boxes for any graph, verified.
[[nodiscard]] inline Boxes search(const Graph& graph, const Options& options = {}) {
    return detail::Access::make<Boxes>(boxicity_search, graph, options);
}

/// `represent`, and then a search for the one dimension that it can leave.
[[nodiscard]] inline Boxes search(const Model& model, const Options& options = {}) {
    return detail::Access::make<Boxes>(boxicity_search_model, model, options);
}

/// Cubes of one size for any graph, verified. For arcs, give `Graph::of(model)`.
[[nodiscard]] inline Boxes search_cubes(const Graph& graph, const Options& options = {}) {
    return detail::Access::make<Boxes>(boxicity_search_cubes, graph, options);
}

/// A box for each consumer, and then a point for each resource, verified.
[[nodiscard]] inline Boxes search_web(const Web& web, const Options& options = {}) {
    return detail::Access::make<Boxes>(boxicity_search_web, web, options);
}

/// Few linear orders whose intersection is the partial order, verified. A directed cycle is the Error's witness.
[[nodiscard]] inline Boxes search_order(const Poset& poset, const Options& options = {}) {
    if (std::vector<std::size_t> cycle = poset.find_cycle(); !cycle.empty()) {
        throw Error(Status::invalid_argument, "the pairs have a directed cycle", {std::move(cycle)});
    }
    return detail::Access::make<Boxes>(boxicity_search_order, poset, options);
}

/// Boxes in at most so many dimensions that keep every edge, with few false pairs.
[[nodiscard]] inline Fit fit(const Graph& graph, std::size_t dimension, const Options& options = {}) {
    const auto find = [&](auto... rest) { return boxicity_fit(graph.get(), dimension, rest...); };
    return detail::Access::made_by<Fit>(find, options);
}

/// The same for a web. Each trait has a value for each resource, and takes one of the first dimensions.
[[nodiscard]] inline Fit fit_web(const Web& web, std::size_t dimension,
                                 const std::vector<std::vector<double>>& traits = {}, const Options& options = {}) {
    std::vector<double> values;
    for (const std::vector<double>& trait : traits) {
        if (trait.size() != web.resource_count()) {
            throw Error(Status::invalid_argument, "each trait needs one value for each resource");
        }
        values.insert(values.end(), trait.begin(), trait.end());
    }
    const auto find = [&](auto... rest) {
        return boxicity_fit_web(web.get(), dimension, values.data(), traits.size(), rest...);
    };
    return detail::Access::with_traits(detail::Access::made_by<Fit>(find, options), traits.size());
}

/// Every combination of 1 to `most` traits, by size and then the best first. `species` has, for each consumer and
/// then each resource, its place in the traits' values.
[[nodiscard]] inline std::vector<Combination> compare_traits(const Web& web, const std::vector<std::size_t>& species,
                                                             const std::vector<Trait>& traits, std::size_t most,
                                                             std::size_t shuffles = 0, const Options& options = {}) {
    if (species.size() != web.consumer_count() + web.resource_count()) {
        throw Error(Status::invalid_argument, "each consumer and resource needs a species");
    }
    const std::size_t species_count = traits.empty() ? 0 : traits.front().values.size();
    std::vector<double> values;
    std::vector<std::uint32_t> kinds;
    for (const Trait& trait : traits) {
        if (trait.values.size() != species_count) throw Error(Status::invalid_argument, "the traits differ in length");
        values.insert(values.end(), trait.values.begin(), trait.values.end());
        kinds.push_back(trait.kind);
    }
    const detail::Call call(options);
    BoxComparison* made = nullptr;
    const BoxStatus status = boxicity_compare_traits(web.get(), species.data(), values.data(), species_count, kinds.data(),
                                                     kinds.size(), most, shuffles, call.get(), &made);
    const std::unique_ptr<BoxComparison, detail::Free<box_comparison_free>> owner(made);
    call.finish(status);

    std::vector<double> figures(4 * box_comparison_count(made));
    detail::check(box_comparison_get_figures(made, figures.data(), figures.size()));
    std::vector<Combination> rows;
    for (std::size_t at = 0; at < figures.size(); at += 4) {
        std::vector<std::size_t> members(2 * traits.size());
        std::size_t count = 0;
        detail::check(box_comparison_get_traits(made, at / 4, members.data(), members.size(), &count));
        members.resize(count);
        rows.push_back({members, static_cast<std::uint64_t>(figures[at]), figures[at + 1], figures[at + 2], figures[at + 3]});
    }
    return rows;
}

/// Boxes for arcs, within one dimension of their lower bound.
[[nodiscard]] inline Boxes represent(const Model& model, const Options& options = {}) {
    return detail::Access::make<Boxes>(boxicity_approx, model, options);
}

/// Boxes for a graph. If it is not circular-arc, this and the next two throw an Error with a witness.
[[nodiscard]] inline Boxes represent(const Graph& graph, const Options& options = {}) {
    return detail::Access::make<Boxes>(boxicity_approx_graph, graph, options);
}

/// Arcs that meet exactly when their vertices are adjacent.
[[nodiscard]] inline Model find_model(const Graph& graph, const Options& options = {}) {
    return detail::Access::make<Model>(ca_model_from_graph, graph, options);
}

/// The lower bound and the dimension that `represent` would give.
[[nodiscard]] inline Bounds bounds(const Graph& graph, const Options& options = {}) {
    return detail::bounds(boxicity_bounds_graph, graph, options);
}

[[nodiscard]] inline Bounds bounds(const Model& model, const Options& options = {}) {
    return detail::bounds(boxicity_bounds, model, options);
}

/// The classes that a graph is in. This is the cheap way to ask, since it seeks no witness.
[[nodiscard]] inline Classes classify(const Graph& graph, const Options& options = {}) {
    const detail::Call call(options);
    std::uint32_t bits = 0;
    call.finish(box_graph_classify(graph.get(), call.get(), &bits));
    return {(bits & BOX_CLASS_INTERVAL) != 0, (bits & BOX_CLASS_PROPER_CIRCULAR_ARC) != 0,
            (bits & BOX_CLASS_CIRCULAR_ARC) != 0};
}

/// Vertices that induce a graph with no arc model, or nothing if the graph has one.
[[nodiscard]] inline std::optional<Witness> find_witness(const Graph& graph, const Options& options = {}) {
    Witness found = detail::Call(options).witness(graph);
    return found.vertices.empty() ? std::nullopt : std::optional(std::move(found));
}

/// Throws an Error with a wrong pair as its witness, unless the boxes meet exactly as the input says.
inline void verify(const Boxes& boxes, const Model& model, const Options& options = {}) {
    detail::verify([&](auto... rest) { return box_rep_verify(boxes.get(), model.get(), rest...); }, options);
}

inline void verify(const Boxes& boxes, const Graph& graph, const Options& options = {}) {
    detail::verify([&](auto... rest) { return box_rep_verify_graph(boxes.get(), graph.get(), rest...); }, options);
}

inline void verify(const Boxes& boxes, const Web& web, const Options& options = {}) {
    detail::verify([&](auto... rest) { return box_rep_verify_web(boxes.get(), web.get(), rest...); }, options);
}

inline void verify(const Boxes& boxes, const Poset& poset, const Options& options = {}) {
    detail::verify([&](auto... rest) { return box_rep_verify_order(boxes.get(), poset.get(), rest...); }, options);
}

/// The same for plain boxes from anywhere: for each vertex, an interval in each dimension.
inline void verify(const std::vector<std::vector<Interval>>& boxes, const Graph& graph, const Options& options = {}) {
    if (boxes.size() != graph.vertex_count()) throw Error(Status::invalid_argument, "each vertex needs one box");
    const std::size_t dimension = boxes.empty() ? 0 : boxes.front().size();
    std::vector<std::int64_t> lows;
    std::vector<std::int64_t> highs;
    for (const auto& box : boxes) {
        if (box.size() != dimension) throw Error(Status::invalid_argument, "the boxes differ in dimension");
        for (const auto [low, high] : box) {
            lows.push_back(low);
            highs.push_back(high);
        }
    }
    detail::verify(
        [&](auto... rest) {
            return box_graph_verify_boxes(graph.get(), lows.data(), highs.data(), dimension, rest...);
        },
        options);
}

/// A result with its input, its labels and the whole proof of its lower bound, to be saved or resumed.
class Answer {
public:
    /// Each throws an Error, unless the result is an answer to this input.
    Answer(const Boxes& boxes, const Graph& graph, const Options& options = {})
        : Answer(of(boxes, graph.get(), nullptr, nullptr, options)) {}
    Answer(const Boxes& boxes, const Model& model, const Options& options = {})
        : Answer(of(boxes, nullptr, model.get(), nullptr, options)) {}
    Answer(const Boxes& boxes, const Web& web, const Options& options = {})
        : Answer(of(boxes, nullptr, nullptr, web.get(), options)) {}
    Answer(const Boxes& boxes, const Poset& poset, const Options& options = {})
        : Answer(detail::Access::made_by<Answer>(
              [&](auto... rest) { return box_answer_new_order(boxes.get(), poset.get(), rest...); }, options)) {}

    /// Reads a saved answer, and checks both of its bounds.
    [[nodiscard]] static Answer load(const std::string& path, const Options& options = {}) {
        const char* name = detail::path(path);
        return detail::Access::made_by<Answer>([&](auto... rest) { return box_answer_load(name, rest...); }, options);
    }
    [[nodiscard]] static Answer from_text(std::string_view text, const Options& options = {}) {
        return detail::Access::made_by<Answer>(
            [&](auto... rest) { return box_answer_from_text(text.data(), text.size(), rest...); }, options);
    }

    /// Replaces the file whole, or leaves it as it was. An answer there to the same question keeps any better bound.
    void save(const std::string& path, const Options& options = {}) const {
        const detail::Call call(options);
        call.finish(box_answer_save_with(get(), detail::path(path), call.get()));
    }
    [[nodiscard]] std::string text() const {
        return detail::text([&](auto... place) { return box_answer_get_text(get(), place...); });
    }
    /// Searches on from here. Neither bound gets worse.
    [[nodiscard]] Answer resume(const Options& options = {}) const {
        return detail::Access::make<Answer>(boxicity_resume, *this, options);
    }
    /// The better boxes and the better proof of two answers to one question about one input.
    [[nodiscard]] Answer merge(const Answer& other) const {
        const auto join = [&](const BoxOptions* /*unused*/, auto out) { return boxicity_merge(get(), other.get(), out); };
        return detail::Access::made_by<Answer>(join, {});
    }
    [[nodiscard]] Boxes boxes() const {
        const auto copy = [&](const BoxOptions* /*unused*/, BoxRep** out) { return box_answer_get_rep(get(), out); };
        return detail::Access::made_by<Boxes>(copy, {});
    }
    /// A copy of what it is about, such as `std::get<Graph>(answer.input())`.
    [[nodiscard]] Input input() const { return detail::Access::input_of(get()); }

    /// One for each vertex, in UTF-8, or none.
    void set_labels(const std::vector<std::string>& names) {
        const detail::Texts texts(names, names.size());
        detail::check(box_answer_set_labels(handle_.get(), texts.starts(), texts.lengths(), names.size()));
    }
    [[nodiscard]] std::vector<std::string> labels() const {
        std::vector<std::string> names(box_answer_label_count(get()));
        for (std::size_t at = 0; at < names.size(); ++at) {
            names[at] = detail::text([&](auto... place) { return box_answer_get_label(get(), at, place...); });
        }
        return names;
    }
    /// The C handle, which this object still owns.
    [[nodiscard]] const BoxAnswer* get() const noexcept { return handle_.get(); }

private:
    friend struct detail::Access;
    using Handle = std::unique_ptr<BoxAnswer, detail::Free<box_answer_free>>;
    explicit Answer(Handle handle) : handle_(std::move(handle)) {}

    static Answer of(const Boxes& boxes, const BoxGraph* graph, const CaModel* model, const BoxWeb* web,
                     const Options& options) {
        return detail::Access::made_by<Answer>(
            [&](auto... rest) { return box_answer_new(boxes.get(), graph, model, web, rest...); }, options);
    }
    Handle handle_;
};

/// Replaces a file whole by a text such as a picture, or leaves it as it was and throws an Error.
inline void write_file(const std::string& path, std::string_view text) {
    detail::check(boxicity_write_file(detail::path(path), text.data(), text.size()));
}

/// The version of the library in use. BOXICITY_VERSION is that of the headers.
[[nodiscard]] inline std::string_view version() noexcept { return boxicity_version(); }

}  // namespace boxicity

#endif  // BOXICITY_HPP
