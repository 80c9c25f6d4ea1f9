//! The constants that steer the search, by technique, each with its reason. Steps are roughly nanoseconds.

macro_rules! table {
    ($group:ident; $($name:ident: $kind:ty = $value:expr, $reason:literal;)*) => {
        pub mod $group {
            $(#[doc = $reason] pub const $name: $kind = $value;)*
        }
    };
}

table! {
    effort;
    DEFAULT_STEPS: f64 = 8e9, "The steps of effort 1: some seconds.";
    STEPS_PER_ITEM: f64 = 2e5, "A graph gets this many more for each vertex and edge, since each sweep over it is dear.";
    MOST_STEPS: f64 = 3e10, "Effort 1 stays under about a minute.";
    STEPS_BETWEEN_CHECKS: u64 = 1 << 18, "Callbacks and the clock are seen often, at a cost that cannot be measured.";
    COVER_STEPS: usize = 1 << 28, "Pairs that may be followed to find an order's covers from lists. After a second or so, bits are quicker.";
    MOST_CHAINS: usize = 256, "Dilworth's realizer is made only of this many linear orders or fewer. Greedy ones beat a larger one.";
    MOST_LISTED: u64 = 1 << 24, "Folds are searched only if their edges and intervals are this few, to bound memory.";
}

table! {
    clock;
    OVERRUN_SECONDS: f64 = 4.0, "Seconds by which a first answer may pass the time limit, since a constructed one has far more dimensions.";
    OVERRUN_SHARE: f64 = 1.0 / 3.0, "Share of the time limit that is added to the overrun, since a long limit suggests a large input.";
    UNHURRIED_STEPS: u64 = 100_000_000, "Steps within which a first answer is never hurried, so that a small graph's does not depend on the limit.";
    INTERVAL_STEPS: f64 = 150.0, "Steps to assemble and verify one interval of an answer, as measured.";
    PAIR_STEPS: f64 = 0.005, "Steps to verify one ordered pair of vertices in one dimension, as measured.";
    LEAST_ABANDONED: usize = 32, "Dimensions that a first answer may always have, since a peeling would have far more.";
}

table! {
    schedule;
    FIRST_SLICE: u64 = 40_000, "A side's steps in the first epoch. Tiny graphs close in one or two.";
    LAST_SLICE: u64 = 100_000_000, "Epochs grow to this, so that the wait at their ends counts for little.";
    LEAST_LOPSIDED: usize = 2048, "From this size the lower bound soon stands still, so it gets two steps for three, and is seldom awaited.";
    FIRST_CHECKPOINT: f64 = 0.5, "Seconds. A shorter search is not worth saving.";
    CHECKPOINT_SHARE: f64 = 0.02, "Of the time so far.";
    LEAST_UNLISTED: usize = 100, "A smaller graph of two cliques keeps all its edges, for the techniques that need them.";
    MOST_OVERLAPS: usize = 1 << 21, "A web lists the consumers that share a resource if they are at most this many ends of edges.";
    LEAST_TURN: usize = 200, "Every turn costs this much, so an effort always runs out.";
    LEAST_THREADED: u64 = 1_000_000, "A shorter epoch does not repay the start of a thread.";
    MOST_COPY_BYTES: usize = 4_000_000_000, "Bytes that all copies may take together, so that a machine with many cores is not filled.";
    COPY_ROOM_DIVISOR: usize = 4, "A copy gets one part in so many of each limit on memory, and so holds under 200 MB beside its piece's size.";
    COPY_LOYALTY: u64 = 8, "Factor by which another technique's share must be greater, before a copy throws away its work for it.";
    THREAD_STACK: usize = 1 << 19, "Nothing recurses deeply.";
    THREAD_ROOM: usize = 1 << 22, "A thread is started only if this much memory is free.";
}

table! {
    descent;
    DESCENT_SHARE: u64 = 40, "The descent finds most upper bounds.";
    STUCK_SHARE: u64 = 10, "While a single step leaves more pairs open than there are vertices.";
    LEAP_SHARE: u64 = 80, "A leap gains several dimensions at once.";
    LEAST_LEAPT_DIMENSIONS: usize = 10, "From fewer, single steps are as quick as a leap.";
    MOST_LEAPT_DEGREE: usize = 16, "With a higher mean degree, passes close too few pairs for a leap.";
    LEAP_PERCENT: usize = 45, "A leap begins with this share of the orders.";
    LEAP_PATIENCE: usize = 3, "After so many sweeps that close less than a fifth of its open pairs, it takes more orders.";
    LEAST_LEAPT_VERTICES: usize = 1200, "On a smaller piece, single steps are quick.";
}

table! {
    regrowth;
    REGROWTH_SHARE: u64 = 120, "While it gains. It halves with each growth that gains nothing.";
    LEAST_REGROWN: usize = 600, "On a smaller piece the descent is as quick.";
    FIRST_PART: usize = 4, "The dense part is at first one vertex in so many,";
    MOST_FIRST_PART: usize = 1200, "or this many, which can still be rebuilt.";
    LEAST_CONTRAST: f64 = 1.3, "The part's mean degree over that of the whole, at which it gets its full share.";
    PATIENT_SWEEPS: usize = 60, "Its descent pauses for a growth after so many sweeps with no gain.";
}

table! {
    boxes;
    BOX_SHARE: u64 = 2, "Times the square of the ratio of the boxes that would gain to those that are needed.";
    MOST_BOX_SHARE: u64 = 2000, "The others still get a turn now and then.";
    LEAST_BOX_ROOM: usize = 3, "With fewer dimensions to spare, boxes are unlikely to gain.";
}

table! {
    drawing;
    DRAWING_SHARE: u64 = 10, "Drawings help only geometric graphs.";
    GEOMETRIC_DRAWING_SHARE: u64 = 60, "A large piece with few dimensions is likely to be one.";
    PROMISING_DRAWING_SHARE: u64 = 120, "A drawing that leaves few pairs open is likely to finish.";
    LEAST_DRAWN: usize = 64, "A smaller graph has no twist that moves cannot undo.";
    MOST_DRAWN_DIMENSIONS: usize = 6, "Further axes of a drawing are noise.";
    DRAWN_PATIENCE: usize = 12, "On a large piece, the nth ends after n times so many sweeps that close less than a fifth of its open pairs.";
    DRAWN_SWEEPS: usize = 40, "Each drawing gets this many more sweeps than the last.";
    MOST_DRAWN_BLINDLY: usize = 2048, "For a smaller graph a drawing is at least a cheap fresh start.";
    DRAWN_DEGREE: usize = 16, "Past this mean degree, a drawing may leave pairs open in number with the edges.";
    PIVOTS: usize = 32, "Distances to this many vertices fix a drawing well.";
    ROTATIONS: i32 = 16, "Turns tried in each plane, within a right angle.";
}

table! {
    relaxation;
    RELAXATION_SHARE: u64 = 160, "Share of the upper bound's steps. It halves with each run that fails, since most graphs are not geometric.";
    RELAXATION_PATIENCE: usize = 16, "Turns over which the push of pairs sets in. A run may take as many with no gain, beyond those before its last.";
    MOVES_PER_TURN: usize = 16, "Moves between two listings of the near pairs, in which centres seldom travel far.";
    NEAR: f32 = 1.25, "Distance, in sides of a cube, within which a pair is watched during a turn.";
    MOST_NEAR_PER_EDGE: usize = 8, "Near pairs for each edge, beyond which a drawing is no guide to cubes.";
    FIRST_MARGIN: f32 = 0.05, "Slack, in sides of a cube, that edges and pairs aim for at first. It falls, since tight inputs have none.";
    MOMENTUM: f32 = 0.95, "Share of its speed that a centre keeps, so that a strain crosses the drawing quickly.";
}

table! {
    cycles;
    CYCLE_SHARE: u64 = 64, "Cycles find most lower bounds.";
    MOST_POOLED: usize = 1024, "A model is extended by a bit for each pair and dimension.";
    WITNESS_STEPS: u64 = 200_000_000, "For a few vertices that a test has shown not to fit one line.";
    MOST_CHOSEN_PAIRS: usize = 4096, "The theory needs a bit for each two arrows.";
    PARTY_REPAIRS: usize = 1000, "Each pair more in the party saves a factor in the proof.";
    FAILURES_WEIGHED: usize = 256, "Pairs that failed, among which the next are chosen.";
    LEAST_CHOSEN: usize = 5, "Pairs chosen after each model. Fewer need more models, and more make a looser formula.";
    CHOSEN_GROWTH: usize = 100, "And one for so many chosen before.";
    LEAST_POOLED: usize = 128, "Most refutations lie among this many vertices. Attempts take one, two and four times as many in turn.";
    FIRST_ATTEMPT: u64 = 40_000_000, "Every second attempt gets three times this, every fourth nine times, and so on.";
    LEAST_RANK: usize = 16, "A pair's rank is scaled by this plus a random byte, so that attempts differ.";
    LEAST_EXTENDED: usize = 8, "Pairs placed between two counts of places, at the least.";
}

table! {
    cores;
    CORE_SHARE: u64 = 12, "Cores find a few more, on sparse graphs.";
    CUBE_CORE_SHARE: u64 = 400, "Only cores know more of cubes than of boxes.";
    MOST_CORE_VERTICES: usize = 64, "The formula grows as the cube of the core.";
    MOST_CORE_CLAUSES: usize = 800_000, "About 60 MB.";
    SMALL_CORE: usize = 20, "A piece this small goes to the solver whole.";
    CORE_POOL: usize = 160, "The most vertices among which one core is sought.";
    MOST_HUNTED: usize = 300, "In a larger piece, cores past a bound of 3 take seconds a turn, and cycles find the same.";
    MOST_PROBED: usize = 2048, "Cores lie in the dense part.";
    MOST_PROBED_ENTRIES: usize = 100_000, "Twice its edges times the dimension, which keeps a turn short.";
    PROBE_SWEEPS: usize = 12, "Enough to renew the heat.";
    FIRST_PATIENCE: usize = 30, "Sweeps after which a short search gives up. It grows with each false alarm.";
    FIRST_SOLVER_STEPS: u64 = 20_000_000, "Most cores that can be refuted are within this.";
}

table! {
    paths;
    PATH_SHARE: u64 = 48, "Paths are quick where they exist.";
    LEAST_ROUTED: usize = 24, "The solvers settle a smaller graph, with shorter evidence.";
    MOST_ROUTED: usize = 8192, "The largest region. Smaller ones are tried as often, since a move costs the whole region.";
    ROUTING_MOVES: usize = 300, "Then tolls are so high everywhere that a fresh start is better.";
    TOUCH_FACTOR: u32 = 40, "A touch is worth a detour of about this many vertices.";
    TOLL_RISE: u32 = 4, "About one vertex's toll.";
}

table! {
    patterns;
    PATTERN_SHARE: u64 = 2, "Small patterns are found at once or never.";
    STAR_SHARE: u64 = 4, "The same holds for stars.";
    STAR_STEPS: u64 = 300_000_000, "Of one look for stars. Every centre of a dense graph would take its edges times its vertices.";
    MOST_PATTERN_VERTICES: usize = 2048, "Patterns lie in the dense part, and need a bit for each of its pairs.";
    PAIRS_WEIGHED: usize = 6, "Pairs weighed for each one that is added.";
    PATTERN_TURNS: usize = 32, "Turns in one dense part, before another is tried.";
    PATTERN_REPAIRS: usize = 200, "Tries in a turn.";
    LEAST_SWEPT: usize = 256, "In a larger piece, half of each turn goes to the surroundings of single vertices.";
    MOST_SWEPT_DEGREE: usize = 200, "Hubs lie in the dense parts.";
    SWEPT_PARTNERS: usize = 8, "A vertex's partner in a party is among those that share most of its neighbours.";
    SWEPT_REPAIRS: usize = 12, "A party that fills most of a neighbourhood is found at once.";
}

table! {
    listing;
    LISTING_SHARES: usize = 4, "Blocks are dealt to this many shares, whatever the threads, so that samples are the same.";
    MOST_THINNING: usize = 8, "A sample takes at least one row in so many of each block, so that few of its pairs share a row.";
    LEAST_SHARED: usize = 4096, "Fewer vertices have too few blocks to deal.";
}

table! {
    first;
    FIRST_ANSWER_STEPS: u64 = 500_000_000, "After these steps a dense graph gets no more passes, and after twice as many may be finished by a construction.";
    FIRST_ANSWER_STEPS_PER_VERTEX: u64 = 100_000, "Larger graphs get more.";
    SMALL_TRIES: usize = 8, "Greedy tries at a given dimension for a graph of one word. Each takes about a microsecond.";
    PATIENCE: u64 = 12, "A dense graph whose greedy orders should end within so many more allowances gets them.";
    GREEDY_STEPS: usize = 8, "A greedy order's steps for each end of an edge.";
    PASS_STEPS: u64 = 200, "Those of its passes, for each vertex too.";
    LEAST_HURRIED_DEGREE: u64 = 32, "With a higher mean degree, passes cost more than they save once time is up.";
    LEAST_HURRIED: usize = 12_000, "So they do with this many vertices.";
    KEPT_PAIRS: usize = 1 << 21, "Open pairs kept from one order to the next. More would be slow to sift.";
    MOST_STRAGGLERS: usize = 4, "When an order is laid out, so few vertices with no high end yet look through their own neighbours.";
    LEAST_READ_FOR_STRAGGLERS: usize = 1 << 17, "That is worth a second loop once so many entries have been read.";
    SAMPLE_PER_VERTEX: usize = 4, "A new order's passes see this many pairs for each vertex, which is enough to aim by.";
    FIRST_PASSES: usize = 2, "More passes add little to a new order.";
    MOST_CUBE_PASS: usize = 1 << 22, "A pass for cubes costs vertices times pairs, and a first answer skips dearer ones.";
    FIRST_REPAIRS: usize = 200, "Tries at patterns for the first lower bound: about a millisecond.";
    FORCING_STEPS: u64 = 1 << 32, "For the chain that shows why a web fits no line. They keep its memory under 1 GB.";
    RATIO_CANDIDATES: usize = 96, "Vertices among which the ratio rule chooses. Four times as many save about 3% of the dimensions.";
    LEAST_MESH: usize = 2048, "From this size, greedy orders for a planar graph with many cycles are slow, and more than three.";
    PLANAR_STEPS: usize = 30, "Each visit to a vertex or an edge is likely to miss the cache.";
    FIRST_LEVEL: usize = 600, "The part of a large piece that a first answer colours: under a second's work.";
    SETTLING_SWEEPS: usize = 2, "New vertices that have found no place by then need more orders.";
    MOST_RELEASED_SWEEPS: usize = 32, "Then all move, for about the work of as many sweeps over the whole, up to this many.";
    SETTLED_GROWTH: usize = 3, "Each level has this many times the vertices of the last.";
    UNSETTLED_GROWTH: usize = 8, "In a first answer each level adds orders, so there are fewer levels.";
    LEAST_GROWN_DEGREE: usize = 16, "A first answer is grown from that part if its mean degree is this high.";
    LEAST_GROWN: usize = 1200, "A smaller piece is hardly more than its first level.";
}

table! {
    local;
    SPACING: u32 = 2, "Slots from one vertex to the next, so that there is room between any two.";
    MOST_DRAGGED: usize = 8, "Each neighbour that a move may lengthen costs time, so a vertex is mostly held to this many.";
    MOST_DRAGGED_PAIRS: usize = 256, "For the same reason a neighbour with more pairs than this is seldom lengthened.";
    PAIRS_PER_VERTEX: usize = 48, "The most pairs that a round looks at, for each vertex, to keep it linear.";
    BASE_WEIGHT: i32 = 2, "A pair that has once stayed open weighs half as much again.";
    HUB_WEIGHT: f32 = 64.0, "More, for each multiple of the mean degree in a pair's own. Such a pair is easy to open and hard to close.";
    CLOSING_DIVISOR: usize = 32, "With fewer open pairs than one for so many vertices, a search is closing.";
    CLOSING_PAIRS_PER_VERTEX: usize = 160, "It then looks at more, so as not to open those that it cannot see.";
    HELD_WEIGHT: i32 = 1 << 12, "A pair of vertices that cannot move must not be opened.";
    CACHE_SIZES: [usize; 4] = [2048, 8192, 32768, 65536], "Past each of these numbers of vertices, a move takes half as long again as on a small graph.";
    WANDER: u8 = 96, "Moves in 256 that go to a random one of the best places, to cross plateaus.";
    SWEEPS_BETWEEN_DECAYS: usize = 10, "Old weights fade, or they would freeze the orders.";
    HASTY_SWEEPS: usize = 200, "Weights grow by a share for this long, which frees a stubborn pair, then by one for twice as long.";
    HASTY_DIVISOR: u16 = 8, "That share is one in this many.";
    REBUILDS_BETWEEN_DECAYS: usize = 200, "A rebuild must not lose weight, so only weights that last can move it.";
    RANK_NOISE: usize = 200, "In a rebuild a pair counts as up to this many 256ths heavier, so that a refused one differs next time.";
    LEAST_REBUILT_DIMENSIONS: usize = 24, "With fewer, passes do better than rebuilding.";
    FRESH_TOLERANCE: f64 = 1.5, "Times the open weight of the old order that a new greedy one may leave, since passes have yet to polish it.";
    MOST_REBUILT: usize = 1200, "A rebuild takes the square of the vertices, so more are left to passes.";
}

table! {
    colouring;
    LEAST_COLOURED_DIMENSIONS: usize = 9, "From fewer, the descent is as quick.";
    FIRST_COLOURING_SHARE: u64 = 4000, "The descent would only be overtaken.";
    THOROUGH_SHARE: u64 = 120, "A thorough run gains a few per cent, so it must leave time for what may gain more.";
    SECOND_LEVEL: usize = 1200, "The part that is coloured next.";
    LEAST_RECOLOURED_DEGREE: usize = 32, "With this mean degree the part is then doubled, again and again.";
    MOST_LEVEL: usize = 4000, "Its waiting pairs take 130 MB.";
    MOST_CLOSURE_BYTES: usize = 500 << 20, "A colouring needs three bits for each pair and dimension, and a level may be a quarter larger.";
    BY_CHANCE: usize = 3, "A pair that so many dimensions separate already is likely to stay apart.";
    THOROUGH_BY_CHANCE: usize = 32, "A thorough run saves about 7% of the dimensions, in six times the steps.";
    LEAST_COLOURED: usize = 24, "A smaller piece is closed before a colouring could start.";
    MOST_COUNTED: usize = 12_000, "Counting critical pairs takes three bits for each pair, and about a second here.";
    MOST_COLOURED_PAIRS: usize = 720_000, "With so few critical pairs, a whole piece is coloured before all else.";
    MOST_ARROWS: usize = 8192, "A run over arrows takes their cube over 64: some seconds here.";
    ARROW_SHARE: u64 = 160, "The first runs over arrows often give the best answer.";
    ARROW_PATIENCE: u64 = 100_000_000, "Their share halves after so many steps with no gain.";
    LEAST_ARROW_SHARE: u64 = 5, "Later runs gain now and then.";
    FAILURES_PER_PLACE: u32 = 4, "A pair that has ended this many runs counts as having half of its places.";
    LEAST_COLOURED_AT_ONCE: usize = 64, "Pairs placed between two listings, at the least.";
    COLOURING_GROWTH: usize = 12, "And one for so many placed before, so that listings are few.";
}

table! {
    solver;
    ACTIVITY_GROWTH: f64 = 1.05, "Each conflict counts this much more than the last.";
    RESTART_MARGIN: f64 = 1.1, "It restarts when its recent clauses are this much looser than usual.";
    FIRST_REDUCE: u64 = 2000, "Conflicts between two reductions of the clause database, at first.";
    REDUCE_GROWTH: u64 = 100, "Each interval is this much longer.";
    GLUE_SPANS: [u64; 2] = [32, 4096], "The conflicts over which the recent and the usual glue are averaged.";
    LEAST_RESTART_INTERVAL: u64 = 2, "In conflicts.";
    FIRST_COLLECTION: usize = 1 << 22, "A proof log of fewer words is not worth collecting.";
    KEPT_GLUE: u32 = 2, "Clauses over so few levels are never deleted.";
    DEEPEST_MINIMISING: usize = 24, "Bounds the recursion, and the length of the proof.";
    MOST_LOGGED: usize = 56 << 20, "Words of proof that are still needed. With garbage and a trimmed copy, that is under 700 MB.";
}

table! {
    annealing;
    LEAST_ANNEALED: usize = 64, "On a smaller piece the descent soon forgets where it began.";
    ANNEALING_SHARE: u64 = 8, "Times the square of the ratio of the bounds: a wide gap suggests structure that the descent has missed.";
    MOST_ANNEALING_SHARE: u64 = 2000, "The others still get a turn now and then.";
    PROMISING_FACTOR: u64 = 8, "A run that has passed its first level is likely to finish.";
    FIRST_ANNEALED: usize = 300, "The vertices of the first level. They already show most of the dimension.";
    FIRST_HEAT: f64 = 20.0, "The first level begins at this temperature, where its orders are still random.";
    LEVEL_HEAT: f64 = 2.0, "Later levels begin here, which lets new vertices settle and keeps what the old ones found.";
    SWEEPS_PER_FALL: f64 = 5.0, "For each fall of the temperature by e. The first level gets twice as many, and later laps more.";
    LEVEL_GROWTH: usize = 3, "Each level has this many times the vertices of the last.";
    OPEN_SHARE: f64 = 0.5, "A level that leaves more pairs open for each vertex has too few dimensions.";
    LAST_HEAT: f64 = 0.35, "A level ends here, since the next level or the weights close what cooling still would.";
    HOPELESS_PAIRS: usize = 3, "A level that has cooled, and has so many open pairs for each vertex, is given up at once.";
    WIDE_GAP: usize = 3, "A run gets spare dimensions if the best answer is so many times the lower bound.";
    SPARE_DIVISOR: usize = 4, "It gets one for so many of the lower bound's.";
    MOST_SPARSE_ANNEALED: usize = 2048, "A larger piece is annealed only if it is dense enough.";
    LEAST_ANNEALED_DEGREE: usize = 32, "The mean degree that it needs.";
    HUBS_DRAWN: usize = 16, "The levels grow from the vertex of highest degree among so many.";
    COLDEST: f64 = 0.12, "Below this temperature hardly a move loses a pair.";
    LEAST_ODDS: f64 = 1e-5, "A slot that is less likely is never taken.";
    ANNEALED_PAIRS_PER_VERTEX: usize = 512, "More pairs than this are sampled.";
    MOST_ANNEALED_PAIRS: usize = 1 << 22, "With their lists they take 100 MB.";
    CLOSING_SWEEPS: usize = 40, "Weights close the last few pairs at once, or not at all.";
}

table! {
    loose;
    LEAST_LOOSE_DEGREE: usize = 48, "With a lower mean degree, a move that keeps every edge drags little, and does better.";
    MOST_PAIRS_PER_EDGE: f64 = 32.0, "In a sparser piece, edges need such a price that they hold the ends fast.";
    FIRST_VERTICES_PER_DIMENSION: usize = 40, "A smaller first level fits by chance. A web's has half as many again, since only pairs across bind.";
    FIRST_LOOSE_HEAT: f64 = 15.0, "The first level begins here,";
    FIRST_LOOSE_SLOWNESS: f64 = 5.0, "and gets so many times the usual sweeps. Slow cooling finds the structure, and more heat does not.";
    LOOSE_LEVEL_HEAT: f64 = 2.0, "Later levels begin here.";
    HOT: f64 = 3.0, "Above this, only the rough place of an end matters.";
    WEIGHING_HEAT: f64 = 0.3, "Below this, a pair that stays open grows heavier,";
    WEIGHT_RISE: u16 = 8, "by this much in each round.";
    MOST_UNHURRIED: usize = 3000, "A larger level cools faster in proportion, since its many edges place each new vertex at once.";
    LEAST_SLOWNESS: f64 = 0.4, "Down to this share of the usual sweeps.";
    LAST_LOOSE_HEAT: f64 = 0.08, "A level ends here, where no move loses a pair.";
    CLOSING_HEAT: f64 = 0.0005, "The last level goes on to here, since its weights close pairs faster than strict moves would.";
    LOOSE_OPEN_SHARES: [f64; 2] = [1.0, 2.0], "Open pairs for each vertex, with which the first level passes, and a later one.";
    PAIR_WEIGHT: f64 = 4.0, "So that the price of an edge can be a fraction of a pair's.";
    PRICE: f64 = 1.5, "At a temperature of 1, all edges together cost so many times what all pairs gain.";
    SLOTS_PER_VERTEX: u32 = 4, "Two for each end, so that there is room between most of them.";
    HOT_CELLS: u32 = 64, "A hot move chooses among at most twice so many stretches.";
    SHORT_MOVE_DIVISOR: u32 = 8, "A cold move mostly stays within this part of the line, on either side,";
    MOVES_PER_LONG_MOVE: usize = 8, "but one in so many may go anywhere.";
}

table! {
    symmetry;
    SYMMETRY_SHARE: u64 = 256, "Where there is much symmetry, it finds most lower bounds.";
    LEAST_SYMMETRIC: usize = 11, "A smaller piece is settled before its automorphisms would repay the search for them.";
    AUTOMORPHISM_STEPS: u64 = 200_000_000, "The generators found by then are used. They need not be all.";
    LEAST_MEAN_ORBIT: usize = 6, "With fewer images for each pair, forbidden sets do not repay the dimension that is left unsorted.";
    ASSUMED_CONFLICTS: u64 = 2000, "If a set is not refuted within these, it gets one more arrow.";
    STEPS_PER_CONFLICT: u64 = 1000, "The solver is looked at this often, so that a set gets not much more.";
    ORBITS_SAMPLED: usize = 15, "The median orbit of so many pairs decides.";
    MOST_IMAGES: usize = 60_000, "Of one set. Each is a clause in every dimension.";
    MOST_IMAGE_LITERALS: usize = 1 << 23, "Of all sets together: about 250 MB with their proofs.";
}

table! {
    fit;
    FIT_STEPS: f64 = 8e9, "The most steps of effort 1.";
    FIT_STEPS_PER_PAIR: f64 = 1e5, "A small input gets this many for each pair and free dimension.";
    EXACT_SHARE: f64 = 0.3, "The effort, or the time, for an answer with no false pair, unless the first lower bound rules one out.";
    FIRST_FIT_SWEEPS: f64 = 1.0, "For each fall of the temperature by e, in the first round.";
    MOST_FIT_SWEEPS: f64 = 4096.0, "Past this, more runs do better than slower ones.";
    FIT_ROUNDS: f64 = 5.0, "Rounds stop growing once the effort holds only this many.";
    FIT_HEAT: f64 = 0.5, "Times the root of the vertices: the first temperature of a fresh run.";
    LEAST_REHEAT: f64 = 0.6, "A run from the best fit so far begins between this and a quarter of that.";
    KEPT_HEAT: f64 = 0.5, "Above this, no moment of a run is better than its end.";
}
