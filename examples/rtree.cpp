// Shifts that run past midnight, in an R-tree: one entry and one query each, and no duplicates.

// Boost.Geometry 1.74 itself includes a deprecated header.
#define BOOST_ALLOW_DEPRECATED_HEADERS

#include <boost/geometry.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boxicity.hpp>
#include <iostream>
#include <set>

namespace geometry = boost::geometry;
using Point = geometry::model::point<std::int64_t, 2, geometry::cs::cartesian>;
using Rectangle = geometry::model::box<Point>;
using Entry = std::pair<Rectangle, std::size_t>;

struct Shift {
    const char* name;
    double start;
    double end;
};

// An R-tree's dimension is fixed when it is compiled. Spare dimensions get [0, 0].
static Rectangle rectangle(const boxicity::Boxes& boxes, std::size_t vertex) {
    if (boxes.dimension() > 2) throw std::runtime_error("these shifts need a tree of more dimensions");
    std::vector<boxicity::Interval> sides = boxes.box(vertex);
    sides.resize(2);
    return {{sides[0].low, sides[1].low}, {sides[0].high, sides[1].high}};
}

int main() try {
    const std::vector<Shift> shifts{{"bakery", 3, 10},    {"morning", 6, 14}, {"afternoon", 13.5, 21},
                                    {"cleaning", 17, 20}, {"bar", 20, 1.5},   {"night", 22, 7}};
    boxicity::Model model(24, boxicity::Ends::half_open);
    for (const Shift& shift : shifts) model.add_arc(shift.start, shift.end);
    const boxicity::Boxes boxes = boxicity::represent(model);

    std::vector<Entry> entries;
    for (std::size_t shift = 0; shift < shifts.size(); ++shift) entries.emplace_back(rectangle(boxes, shift), shift);
    const geometry::index::rtree<Entry, geometry::index::quadratic<4>> tree(entries);

    std::set<std::pair<std::size_t, std::size_t>> pairs;
    for (const Entry& entry : entries) {
        std::vector<Entry> hits;
        tree.query(geometry::index::intersects(entry.first), std::back_inserter(hits));
        for (const Entry& hit : hits) {
            if (entry.second < hit.second) pairs.emplace(entry.second, hit.second);
        }
    }
    for (const auto& [first, second] : pairs) {
        std::cout << shifts[first].name << " overlaps " << shifts[second].name << '\n';
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
