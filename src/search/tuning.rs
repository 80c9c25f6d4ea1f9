//! The constants that steer the search, by technique, each with its unit and its reason.
//!
//! Steps are roughly nanoseconds. A technique's part of its portfolio's steps is in proportion to its *share*.

macro_rules! table {
    ($group:ident; $($name:ident: $kind:ty = $value:expr, $reason:literal;)*) => {
        pub mod $group {
            $(#[doc = $reason] pub const $name: $kind = $value;)*
        }
    };
}

table! {
    effort;
    DEFAULT_STEPS: f64 = 8e9, "Steps of effort 1, which take some seconds.";
    STEPS_PER_ITEM: f64 = 2e5, "Steps added to effort 1 for each vertex and edge, since a sweep over a large graph is dear.";
    MOST_STEPS: f64 = 3e10, "Most steps of effort 1, which keeps it under about a minute.";
    STEPS_BETWEEN_CHECKS: u64 = 1 << 18, "Steps between two looks at the callbacks and the clock: often, at a cost too small to measure.";
    COVER_STEPS: usize = 1 << 28, "Pairs that may be followed to find an order's covers from lists. After a second or so, bits are quicker.";
    MOST_CHAINS: usize = 256, "Most linear orders of a realizer by chains. Greedy ones beat a larger one.";
    MOST_LISTED: u64 = 1 << 24, "Most edges or intervals that are written out for folds, or for Dilworth's realizer, to bound memory.";
}

table! {
    common;
    MOST_REBUILT: usize = 1200, "Vertices up to which an axis is rebuilt from its pairs, which takes their square. A first dense part is no larger.";
    LEAST_GROWN: usize = 1200, "Vertices from which a piece is well beyond its first level, so that growing it, or leaping, beats single steps.";
    FIRST_LEVEL: usize = 600, "Vertices of the dense part that a first answer colours, in under a second. No smaller piece is worked on by parts.";
    LEVEL_GROWTH: usize = 3, "Factor by which each level of a growth or an annealing has more vertices than the last.";
    MOST_SHARE: u64 = 2000, "Greatest share that a wide gap can give a technique, so that the others still get turns.";
    LEAST_RESTARTED: usize = 64, "Vertices from which a fresh start can pay. The descent soon forgets where a smaller piece began.";
    LARGE_PIECE: usize = 2048, "Vertices from which a sweep is dear, and a technique runs only where the input suggests that it will pay.";
    DENSE_PART: usize = 2048, "Vertices of the dense part in which patterns and cores are sought, at a bit for each pair.";
    SMALL_PIECE: usize = 24, "Vertices below which the solvers close a piece before paths or a colouring could start.";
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
    FIRST_SLICE: u64 = 40_000, "Steps of each worker in the first epoch. Tiny graphs close in one or two.";
    LAST_SLICE: u64 = 100_000_000, "Steps to which an epoch grows, so that the wait at its end counts for little.";
    FIRST_CHECKPOINT: f64 = 0.5, "Seconds before the first checkpoint. A shorter search is not worth saving.";
    CHECKPOINT_SHARE: f64 = 0.02, "Share of the time so far that checkpoints may take, small enough to go unnoticed.";
    LEAST_UNLISTED: usize = 100, "Vertices from which two cliques list only the edges across. Smaller ones keep all, for the techniques that need them.";
    MOST_OVERLAPS: usize = 1 << 21, "Most ends of edges with which a web lists the consumers that share a resource, since each round reads them all.";
    LEAST_TURN: usize = 200, "Steps charged for any turn, so that an effort always runs out.";
    LEAST_THREADED: u64 = 1_000_000, "Steps of an epoch from which it repays the start of a thread.";
    MOST_COPY_BYTES: usize = 4_000_000_000, "Bytes that all copies may take together, so that a machine with many cores is not filled.";
    COPY_ROOM_DIVISOR: usize = 4, "Divisor of each limit on memory for a copy, which so holds under 200 MB beside what follows its piece's size.";
    COPY_LOYALTY: u64 = 8, "Factor by which another technique's share must be greater, before a copy throws away its work for it.";
    THREAD_STACK: usize = 1 << 19, "Bytes of a thread's stack. Nothing recurses deeply.";
    THREAD_ROOM: usize = 1 << 22, "Bytes that must be free before a thread is started, since starting one cannot fail gently.";
}

table! {
    descent;
    DESCENT_SHARE: u64 = 40, "Usual share of the descent, which finds most upper bounds. Other shares are set against this.";
    STUCK_SHARE: u64 = 10, "Share of the descent while it leaves more pairs open than there are vertices, and so is far from a gain.";
    LEAP_SHARE: u64 = 80, "Share of the descent during a leap, which gains several dimensions at once.";
    LEAST_LEAPT_DIMENSIONS: usize = 10, "Dimensions from which a leap is quicker than single steps.";
    MOST_LEAPT_DEGREE: usize = 16, "Mean degree past which passes close too few pairs for a leap.";
    LEAP_PERCENT: usize = 45, "Per cent of the axes with which a leap begins, about what a sparse piece comes to need.";
    LEAP_PATIENCE: usize = 3, "Sweeps that each close less than a fifth of the open pairs, after which a leap takes more axes.";
}

table! {
    regrowth;
    REGROWTH_SHARE: u64 = 120, "Share of regrowth while it gains. It halves with each growth that gains nothing.";
    FIRST_PART: usize = 4, "Vertices of the piece for each one of the first dense part, which makes a round there far cheaper.";
    LEAST_CONTRAST: f64 = 1.3, "Least ratio of the dense part's mean degree to the whole's, at which the part is likely to decide the dimension.";
    PATIENT_SWEEPS: usize = 60, "Sweeps with no gain after which the dense part's descent pauses for a growth.";
}

table! {
    boxes;
    BOX_SHARE: u64 = 2, "Share of the search for boxes, times the squared ratio of the dimensions that would gain to those that are needed.";
    LEAST_BOX_ROOM: usize = 3, "Dimensions of boxes that must be affordable, since a graph seldom fits into fewer.";
}

table! {
    drawing;
    DRAWING_SHARE: u64 = 10, "Usual share of drawings, which help only geometric graphs.";
    GEOMETRIC_DRAWING_SHARE: u64 = 60, "Share of drawings on a large piece with few dimensions, which is likely to be geometric.";
    PROMISING_DRAWING_SHARE: u64 = 120, "Share of a drawing that leaves few pairs open, and so is likely to finish.";
    MOST_DRAWN_DIMENSIONS: usize = 6, "Most directions of a drawing. Further ones are noise.";
    DRAWN_PATIENCE: usize = 12, "Sweeps with little gain that end the first drawing of a large piece. The nth gets n times as many.";
    DRAWN_SWEEPS: usize = 40, "Sweeps that each drawing gets beyond those of the last, so that a slow one finishes in the end.";
    DRAWN_DEGREE: usize = 16, "Mean degree past which a promising drawing may leave pairs open in number with the edges, and not the vertices.";
    PIVOTS: usize = 32, "Vertices to which distances are measured, enough to fix a drawing.";
    ROTATIONS: i32 = 16, "Angles tried in each plane of a drawing, within a right angle. Moves mend what is left.";
}

table! {
    relaxation;
    RELAXATION_SHARE: u64 = 160, "Share of relaxation. It halves with each run that fails, since most graphs are not geometric.";
    RELAXATION_PATIENCE: usize = 16, "Turns over which the push of pairs sets in. A run may take as many with no gain, beyond those before its last.";
    MOVES_PER_TURN: usize = 16, "Moves between two listings of the near pairs, in which centres seldom travel far.";
    NEAR: f32 = 1.25, "Distance, in sides of a cube, within which a pair is watched during a turn.";
    MOST_NEAR_PER_EDGE: usize = 8, "Near pairs for each edge, beyond which a drawing is no guide to cubes.";
    FIRST_MARGIN: f32 = 0.05, "Slack, in sides of a cube, that edges and pairs aim for at first. It falls, since tight inputs have none.";
    MOMENTUM: f32 = 0.95, "Share of its speed that a centre keeps, so that a strain crosses the drawing quickly.";
}

table! {
    cycles;
    CYCLE_SHARE: u64 = 64, "Share of the cycles, which find most lower bounds. Other shares are set against this.";
    MOST_POOLED: usize = 1024, "Most vertices of an attempt, since a model is extended by a bit for each pair and dimension.";
    WITNESS_STEPS: u64 = 200_000_000, "Steps to refute one dimension for a few species that are known to fit no line.";
    MOST_CHOSEN_PAIRS: usize = 4096, "Most pairs of an attempt, since its theory needs a bit for each two arrows.";
    PARTY_REPAIRS: usize = 1000, "Tries at a larger party to start from. Each further pair saves a factor in the proof.";
    FAILURES_WEIGHED: usize = 256, "Pairs that did not fit a model, among which the next are chosen. More take long to find.";
    LEAST_CHOSEN: usize = 5, "Pairs chosen after each model. Fewer need more models, and more make a looser formula.";
    CHOSEN_GROWTH: usize = 100, "Pairs chosen so far for each extra one after a model, so that long attempts need few models.";
    LEAST_POOLED: usize = 128, "Vertices of the smallest attempt, among which most refutations lie. Others take two and four times as many.";
    FIRST_ATTEMPT: u64 = 40_000_000, "Steps of the shortest attempt. Every second gets three times as many, and every fourth nine times.";
    LEAST_RANK: usize = 16, "Added to the random byte that scales a pair's rank, which sets how much attempts differ.";
    LEAST_EXTENDED: usize = 8, "Fewest pairs placed between two counts of the places left, since counting is dear.";
}

table! {
    cores;
    CORE_SHARE: u64 = 12, "Share of cores for boxes, where they find a few bounds on sparse graphs.";
    CUBE_CORE_SHARE: u64 = 400, "Share of cores for cubes, where no other solver knows that lengths are equal.";
    MOST_CORE_VERTICES: usize = 64, "Most vertices of a core, since its formula grows as their cube.";
    MOST_CORE_CLAUSES: usize = 800_000, "Most clauses of a core's formula, which take about 60 MB.";
    SMALL_CORE: usize = 20, "Vertices up to which a piece goes to the solver whole, as quickly as a core could be found.";
    CORE_POOL: usize = 160, "Most vertices among which one core is sought, so that each short search is quick.";
    MOST_HUNTED: usize = 300, "Vertices past which cores for a bound above 3 take seconds a turn, and cycles find the same.";
    MOST_PROBED_ENTRIES: usize = 100_000, "Most ends of edges, times the dimension, in the part that is probed for cores. It keeps a turn short.";
    PROBE_SWEEPS: usize = 12, "Sweeps of a probe in each turn, enough to show anew which vertices fail.";
    FIRST_PATIENCE: usize = 30, "Sweeps after which a short search for a core gives up. They grow with each false alarm.";
    FIRST_SOLVER_STEPS: u64 = 20_000_000, "Steps of the solver's first try at a core. Most that can be refuted are within them.";
}

table! {
    paths;
    PATH_SHARE: u64 = 48, "Share of paths, which are found quickly where they exist.";
    MOST_ROUTED: usize = 8192, "Vertices of the largest region for paths. Smaller ones are tried as often, since a move costs the whole region.";
    ROUTING_MOVES: usize = 300, "Moves after which tolls are so high everywhere that a fresh start is better.";
    TOUCH_FACTOR: u32 = 40, "Vertices of a detour that a path will take to avoid one touch.";
    TOLL_RISE: u32 = 4, "Rise of a vertex's toll each time that paths touch there, about the cost of one more vertex.";
}

table! {
    patterns;
    PATTERN_SHARE: u64 = 2, "Least share of patterns, since small ones are found at once or never.";
    STAR_STEPS: u64 = 300_000_000, "Steps of the look for stars. Every centre of a dense graph would take its edges times its vertices.";
    PAIRS_WEIGHED: usize = 6, "Candidate pairs weighed for each one that joins a pattern. More gain little.";
    PATTERN_TURNS: usize = 32, "Turns in one dense part before another is tried, which repay the listing of its pairs.";
    PATTERN_REPAIRS: usize = 200, "Tries at a larger pattern in one turn, which keep it short.";
    LEAST_SWEPT: usize = 256, "Vertices past which half of each turn for patterns goes to the surroundings of single vertices.";
    MOST_SWEPT_DEGREE: usize = 200, "Degree from which a vertex's surroundings are not searched, since hubs lie in the dense parts anyway.";
    SWEPT_PARTNERS: usize = 8, "Vertices tried as one vertex's partner in a party: those that share most of its neighbours.";
    SWEPT_REPAIRS: usize = 12, "Tries at a party round one vertex. One that fills most of a neighbourhood is found at once.";
}

table! {
    listing;
    LISTING_SHARES: usize = 4, "Shares to which the blocks of a listing are dealt, whatever the threads, so that samples are the same.";
    MOST_THINNING: usize = 8, "Most rows of a block for each one that a sample takes, so that few of its pairs share a row.";
    LEAST_SHARED: usize = 4096, "Vertices from which a listing has enough blocks to deal to threads.";
}

table! {
    first;
    FIRST_ANSWER_STEPS: u64 = 500_000_000, "Steps after which a dense graph's greedy axes get no passes. After twice as many, a construction may take over.";
    FIRST_ANSWER_STEPS_PER_VERTEX: u64 = 100_000, "Steps added to a first answer's allowance for each vertex, since each axis of a large graph is dearer.";
    SMALL_TRIES: usize = 8, "Greedy tries at a given dimension for a graph of up to 64 vertices. Each takes about a microsecond.";
    PATIENCE: u64 = 12, "Further allowances within which a dense graph's greedy axes must be expected to end, or give way to a construction.";
    GREEDY_STEPS: usize = 8, "Steps of a greedy axis for each end of an edge, as measured.";
    PASS_STEPS: u64 = 200, "Steps of a new axis's passes for each vertex and each end of an edge, as measured.";
    LEAST_HURRIED_DEGREE: u64 = 32, "Mean degree past which a hurried first answer skips its passes, which then cost more than they save.";
    LEAST_HURRIED: usize = 12_000, "Vertices past which a hurried first answer skips its passes, whatever the degrees.";
    KEPT_PAIRS: usize = 1 << 21, "Open pairs kept from one greedy axis to the next. More would be slow to sift.";
    MOST_STRAGGLERS: usize = 4, "Vertices with no high end yet, at which laying out an axis has each look through its own neighbours.";
    LEAST_READ_FOR_STRAGGLERS: usize = 1 << 17, "List entries that must have been read before stragglers are worth a second loop.";
    SAMPLE_PER_VERTEX: usize = 4, "Open pairs for each vertex that a new axis sees, enough to aim by.";
    FIRST_PASSES: usize = 2, "Passes over a new greedy axis. More add little.";
    MOST_CUBE_PASS: usize = 1 << 22, "Most vertices times pairs for which a first answer for cubes runs a pass, which costs that product.";
    FIRST_REPAIRS: usize = 200, "Tries at patterns for the first lower bound, which take about a millisecond.";
    FORCING_STEPS: u64 = 1 << 32, "Steps for the chain that shows why a web fits no line. They keep its memory under 1 GB.";
    RATIO_CANDIDATES: usize = 96, "Vertices among which the ratio rule chooses. Four times as many save about 3% of the dimensions.";
    PLANAR_STEPS: usize = 30, "Steps for each visit of the planar construction to a vertex or an edge, which is likely to miss the cache.";
    SETTLING_SWEEPS: usize = 2, "Sweeps in which only a level's new vertices move. Those with no place by then need more axes.";
    MOST_RELEASED_SWEEPS: usize = 32, "Most sweeps in which a level's old vertices move too, to close its last few pairs.";
    UNSETTLED_GROWTH: usize = 8, "Factor by which the levels of a first answer grow. Each adds axes there, so they are few.";
    LEAST_GROWN_DEGREE: usize = 16, "Least mean degree of the dense part from which a first answer is grown. A sparser part decides nothing.";
}

table! {
    local;
    SPACING: u32 = 2, "Slots from one vertex to the next, so that there is room between any two.";
    MOST_DRAGGED: usize = 8, "Neighbours whose intervals one move may usually lengthen, since each costs time.";
    MOST_DRAGGED_PAIRS: usize = 256, "Pairs of a neighbour past which a move seldom lengthens it, since all of them must be read.";
    PAIRS_PER_VERTEX: usize = 48, "Most pairs for each vertex that a round looks at, which keeps it linear.";
    BASE_WEIGHT: i32 = 2, "Weight of a pair that has never stayed open. One that has once weighs half as much again.";
    HUB_WEIGHT: f32 = 64.0, "Weight added for each multiple of the mean degree in a pair's own. Such a pair is easy to open and hard to close.";
    CLOSING_DIVISOR: usize = 32, "Vertices for each open pair from which a search is closing, and so worth finishing with care.";
    CLOSING_PAIRS_PER_VERTEX: usize = 160, "Most pairs for each vertex that a closing round looks at, so as not to open those that it cannot see.";
    HELD_WEIGHT: i32 = 1 << 12, "Weight of a pair whose vertices cannot move, high enough that it is never opened.";
    CACHE_SIZES: [usize; 4] = [2048, 8192, 32768, 65536], "Numbers of vertices past each of which a move takes half as long again as on a small graph.";
    WANDER: u8 = 96, "Moves in 256 that go to a random one of the best places, to cross plateaus.";
    SWEEPS_BETWEEN_DECAYS: usize = 10, "Sweeps between two fadings of the weights, which would otherwise freeze the axes.";
    HASTY_SWEEPS: usize = 200, "Sweeps for which weights grow by a share, which frees a stubborn pair. For twice as many they then grow by one.";
    HASTY_DIVISOR: u16 = 8, "Weight for each unit that a pair gains in a hasty round, which makes its growth geometric.";
    REBUILDS_BETWEEN_DECAYS: usize = 200, "Sweeps of rebuilds between two fadings. A rebuild must not lose weight, so only weights that last can move it.";
    RANK_NOISE: usize = 200, "Most 256ths by which a rebuild counts a pair as heavier, so that a refused rebuild differs next time.";
    LEAST_REBUILT_DIMENSIONS: usize = 24, "Dimensions from which rebuilding an axis does better than passes.";
    FRESH_SWEEPS: usize = 3, "Sweeps after an axis is dropped in which the others may be replaced. Later that would undo more than it gains.";
    FRESH_TOLERANCE: f64 = 1.5, "Times the open weight of the old axis that a new greedy one may leave, since passes have yet to polish it.";
}

table! {
    colouring;
    LEAST_COLOURED_DIMENSIONS: usize = 9, "Dimensions from which a colouring within closures is quicker than the descent.";
    FIRST_COLOURING_SHARE: u64 = 4000, "Share of the first colouring, which would overtake anything that the descent did meanwhile.";
    THOROUGH_SHARE: u64 = 120, "Share of later colourings. They gain a few per cent, and so must leave time for what may gain more.";
    LEAST_RECOLOURED_DEGREE: usize = 32, "Least mean degree at which colouring is repeated, on a part twice as large each time.";
    MOST_LEVEL: usize = 4000, "Most vertices of a part that is coloured. Its waiting pairs take 130 MB.";
    MOST_CLOSURE_BYTES: usize = 500 << 20, "Most bytes of a colouring, which needs three bits for each pair and dimension.";
    BY_CHANCE: usize = 3, "Dimensions that must already separate a pair for a colouring to pass over it, as likely to stay apart.";
    THOROUGH_BY_CHANCE: usize = 32, "Dimensions that must separate a pair for a thorough colouring to pass over it. That saves 7%, in six times the steps.";
    MOST_COUNTED: usize = 12_000, "Most vertices whose critical pairs are counted, which takes three bits for each pair and about a second.";
    MOST_COLOURED_PAIRS: usize = 720_000, "Most critical pairs with which a whole piece is coloured before all else, in a few seconds.";
    MOST_ARROWS: usize = 8192, "Most arrows that are coloured directly. A run takes their cube over 64, which is some seconds.";
    ARROW_SHARE: u64 = 160, "Share of the first runs over arrows, which often give the best answer.";
    ARROW_PATIENCE: u64 = 100_000_000, "Steps with no gain after which the share of the runs over arrows halves.";
    LEAST_ARROW_SHARE: u64 = 5, "Share below which the runs over arrows never fall, since later ones gain now and then.";
    FAILURES_PER_PLACE: u32 = 4, "Runs that a pair must have ended to count as having half of its places, which makes it urgent.";
    LEAST_COLOURED_AT_ONCE: usize = 64, "Fewest pairs that a colouring places between two listings, since a listing is dear.";
    COLOURING_GROWTH: usize = 12, "Pairs placed so far for each extra one between two listings, so that listings are few.";
}

table! {
    solver;
    ACTIVITY_GROWTH: f64 = 1.05, "Factor by which each conflict counts more than the last, so that choices follow recent ones.";
    RESTART_MARGIN: f64 = 1.1, "Factor by which recent clauses must be looser than usual for the solver to restart.";
    FIRST_REDUCE: u64 = 2000, "Conflicts before the first reduction of the learned clauses, which keeps propagation quick.";
    REDUCE_GROWTH: u64 = 100, "Conflicts by which each interval between reductions is longer, so that long runs keep more.";
    GLUE_SPANS: [u64; 2] = [32, 4096], "Conflicts over which the recent glue is averaged, and the usual glue.";
    LEAST_RESTART_INTERVAL: u64 = 2, "Fewest conflicts between two restarts, so that each learns something.";
    FIRST_COLLECTION: usize = 1 << 22, "Words of a proof log below which its garbage is not worth collecting.";
    KEPT_GLUE: u32 = 2, "Glue up to which a learned clause is never deleted, since such clauses are used most.";
    DEEPEST_MINIMISING: usize = 24, "Depth to which a learned clause is minimised. It bounds the recursion, and the length of the proof.";
    MOST_LOGGED: usize = 56 << 20, "Most words of proof that may still be needed. With garbage and a trimmed copy, that is under 700 MB.";
}

table! {
    annealing;
    ANNEALING_SHARE: u64 = 8, "Share of annealing, times the squared ratio of the bounds. A wide gap suggests structure that the descent has missed.";
    PROMISING_FACTOR: u64 = 8, "Factor on the share of a run that has passed its first level, and so is likely to finish.";
    FIRST_ANNEALED: usize = 300, "Vertices of the first level of an annealing. They already show most of the dimension.";
    FIRST_TEMPERATURE: f64 = 20.0, "Starting temperature of a strict first level, in pairs, at which its axes are still random.";
    LEVEL_TEMPERATURE: f64 = 2.0, "Starting temperature of each level after the first. It lets new vertices settle, and keeps what the old ones found.";
    SWEEPS_PER_FALL: f64 = 5.0, "Sweeps for each fall of the temperature by e. The first level gets twice as many, and later laps more.";
    OPEN_SHARE: f64 = 0.5, "Open pairs for each vertex past which a strict level has too few dimensions.";
    LAST_TEMPERATURE: f64 = 0.35, "Temperature at which a strict level ends. The next level, or the weights, close what cooling still would.";
    HOPELESS_PAIRS: usize = 3, "Open pairs for each vertex at which a level that has cooled is given up at once.";
    WIDE_GAP: usize = 3, "Ratio of the best answer to the lower bound past which a run gets spare dimensions, to be quick.";
    SPARE_DIVISOR: usize = 4, "Dimensions of the lower bound for each spare one, few enough for the descent to drop soon.";
    LEAST_ANNEALED_DEGREE: usize = 32, "Least mean degree at which a large piece is annealed. Flaws freeze into a sparser one.";
    HUBS_DRAWN: usize = 16, "Random vertices, of which the one of highest degree starts the levels, so that they begin in a dense part.";
    COLDEST: f64 = 0.12, "Temperature at which a strict run ends, since hardly a move then loses a pair.";
    LEAST_ODDS: f64 = 1e-5, "Odds against the best slot below which a slot is never taken, which keeps their table short.";
    ANNEALED_PAIRS_PER_VERTEX: usize = 512, "Most pairs for each vertex that a round of annealing looks at. More are sampled.";
    MOST_ANNEALED_PAIRS: usize = 1 << 22, "Most pairs that a round of annealing looks at in all. With their lists they take 100 MB.";
    CLOSING_SWEEPS: usize = 40, "Sweeps with weights after an annealing. They close the last few pairs at once, or not at all.";
}

table! {
    loose;
    LEAST_LOOSE_DEGREE: usize = 48, "Least mean degree for loose moves. Below it, a move that keeps every edge drags little, and does better.";
    MOST_PAIRS_PER_EDGE: f64 = 32.0, "Most pairs for each edge with loose moves. In a sparser piece, edges need such a price that they hold the ends fast.";
    FIRST_VERTICES_PER_DIMENSION: usize = 40, "Vertices of a loose first level for each dimension. A smaller one fits by chance.";
    FIRST_LOOSE_TEMPERATURE: f64 = 15.0, "Starting temperature of a loose first level, in pairs. A higher one finds no more.";
    FIRST_LOOSE_SLOWNESS: f64 = 5.0, "Factor on the usual sweeps of a loose first level, since slow cooling finds the structure.";
    HOT_TEMPERATURE: f64 = 3.0, "Temperature above which only the rough place of an end matters.";
    WEIGHING_TEMPERATURE: f64 = 0.3, "Temperature below which a pair that stays open grows heavier, since warmth no longer frees it.";
    WEIGHT_RISE: u16 = 8, "Weight that an open pair gains in each cold round of a loose run: that of two plain pairs.";
    MOST_UNHURRIED: usize = 3000, "Vertices past which a loose level cools faster in proportion, since its many edges place each new vertex at once.";
    LEAST_SLOWNESS: f64 = 0.4, "Least share of the usual sweeps that a large loose level gets, below which it freezes with flaws.";
    LAST_LOOSE_TEMPERATURE: f64 = 0.08, "Temperature at which a loose level ends, since no move then loses a pair.";
    CLOSING_TEMPERATURE: f64 = 0.0005, "Temperature at which the last loose level ends. Its weights close pairs faster than strict moves would.";
    LOOSE_OPEN_SHARES: [f64; 2] = [1.0, 2.0], "Open pairs for each vertex with which a loose first level passes, and a later one.";
    PAIR_WEIGHT: f64 = 4.0, "Weight of a pair in a loose run, so that the price of an edge can be a fraction of it.";
    PRICE: f64 = 1.5, "Ratio of what all edges cost to what all pairs gain, at a temperature of 1. It keeps most edges whole.";
    SLOTS_PER_VERTEX: u32 = 4, "Slots for each vertex of a loose run: two for each end, so that there is room between most of them.";
    HOT_CELLS: u32 = 64, "Fewest stretches among which a hot move chooses. It has at most twice as many, which keeps it quick.";
    SHORT_MOVE_DIVISOR: u32 = 8, "Parts of the line, of which a cold move mostly stays within one on either side.";
    MOVES_PER_LONG_MOVE: usize = 8, "Cold moves for each one that may go anywhere, so that a stray end can still come home.";
}

table! {
    symmetry;
    SYMMETRY_SHARE: u64 = 256, "Share of symmetry, which finds most lower bounds where there is much of it.";
    LEAST_SYMMETRIC: usize = 11, "Vertices below which a piece is settled before its automorphisms would repay the search for them.";
    AUTOMORPHISM_STEPS: u64 = 200_000_000, "Steps of the search for automorphisms. The generators found by then serve, and need not be all.";
    LEAST_MEAN_ORBIT: usize = 6, "Least images of a typical pair at which forbidden sets repay the dimension that is left unsorted.";
    ASSUMED_CONFLICTS: u64 = 2000, "Conflicts within which the assumed arrows must be refuted, or get one more.";
    STEPS_PER_CONFLICT: u64 = 1000, "Steps of about one conflict, by which the solver is paused in time to count them.";
    ORBITS_SAMPLED: usize = 15, "Pairs whose orbits are measured, enough for a fair median.";
    MOST_IMAGES: usize = 60_000, "Most images of one forbidden set, since each is a clause in every dimension.";
    MOST_IMAGE_LITERALS: usize = 1 << 23, "Most literals of all images together, which take about 250 MB with their proofs.";
}

table! {
    fit;
    FIT_STEPS: f64 = 8e9, "Most steps of a fit at effort 1, which take some seconds.";
    FIT_STEPS_PER_PAIR: f64 = 1e5, "Steps of a small fit at effort 1 for each pair and free dimension, past which it seldom gains.";
    EXACT_SHARE: f64 = 0.3, "Share of a fit's effort, or time, for an answer with no false pair, unless the first lower bound rules one out.";
    FIRST_FIT_SWEEPS: f64 = 1.0, "Sweeps for each fall of the temperature by e in a fit's first round, so that it gives an answer early.";
    MOST_FIT_SWEEPS: f64 = 4096.0, "Sweeps for each fall of a fit's temperature by e, past which more runs do better than slower ones.";
    FIT_ROUNDS: f64 = 5.0, "Rounds that the effort must still hold for rounds to go on growing, so that the slowest is repeated.";
    FIT_TEMPERATURE: f64 = 0.5, "Starting temperature of a fresh run, over the root of the vertices, at which its axes are still random.";
    LEAST_WARM_TEMPERATURE: f64 = 0.6, "Lowest starting temperature of a run from the best fit so far. A colder one cannot leave it.";
    KEPT_TEMPERATURE: f64 = 0.5, "Temperature below which a run's best moment is kept. No warmer moment is better than its end.";
}
