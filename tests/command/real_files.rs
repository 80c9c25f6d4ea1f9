//! Other people's files, unedited. Their counts were found without this library.

use crate::common::real;
use crate::harness::{run, run_path, unrecorded};

#[test]
#[ignore = "it needs other people's data"]
fn real_files_load_with_their_true_counts() {
    for (name, flags, vertices, edges) in [
        ("phix174.gff3", "", 33, 156),
        ("phix174.gff3", "--type gene", 11, 18),
        ("phix174.gff3", "--type CDS", 11, 12),
        ("hbv_amplicons.bed", "", 6, 6),
        ("hbv_amplicons.bed", "--circle 3221", 6, 6),
        ("chlamydia_plasmid.gff", "", 16, 16),
        ("chlamydia_plasmid.gff", "--type CDS", 8, 2),
        ("crop_calendar.csv", "", 4860, 6_683_153),
        ("crop_calendar.csv", "--range period", 4860, 6_683_153),
        ("crop_calendar.csv", "--where countryName=Algeria", 89, 1786),
        ("crop_calendar.csv", "--where countryName=Egypt", 176, 9331),
        ("montreal_metro_frequencies.txt", "--half-open", 867, 63_489),
        ("montreal_metro_frequencies.txt", "", 867, 65_606),
        ("connected7.g6", "", 853 * 7, 9552),
        ("all5_with_header.g6", "", 34 * 5, 170),
        ("ellingham_horton78.s6", "", 78, 117),
        ("myciel3.col", "", 11, 20),
        ("chesapeake.mtx", "", 39, 170),
        ("catlins_foodweb.csv", "", 49, 110),
        ("catlins_foodweb.csv", "--niche-overlap", 34, 447),
        ("florida_bay_foodweb.konect", "", 128, 2106),
        ("florida_bay_foodweb.konect", "--niche-overlap", 127, 3878),
        ("country_extents.json", "", 223, 2207),
        ("country_extents.json", "--circle 360 --skip-invalid", 223, 2207),
        ("phix174.gb", "", 31, 127),
        ("phix174.gb", "--type gene", 11, 18),
        ("phix174.gb", "--type CDS", 11, 12),
        ("hierarchies/so.obo.gz", "--order --effort 0", 2404, 2509),
        (
            "hierarchies/schemaorg-types.csv.gz",
            "--order --effort 0 --source id --target subTypeOf --split ,",
            1438,
            981,
        ),
        ("hierarchies/shells.dot", "--order", 29, 32),
        ("graphs/karate.gml", "--effort 0", 34, 78),
        ("graphs/dolphins.gml", "--effort 0", 62, 159),
        ("graphs/polbooks.gml", "--effort 0", 105, 441),
        ("graphs/lesmis.gexf", "--effort 0", 77, 254),
        ("graphs/jazz.graph", "--effort 0", 198, 2742),
        ("graphs/power.graph", "--effort 0", 4941, 6594),
        ("graphs/celegans_metabolic.graph", "--effort 0", 453, 2025),
        ("graphs/usair97.net", "--effort 0", 332, 2126),
        ("graphs/everglades.paj", "--effort 0", 69, 880),
        ("graphs/everglades.paj", "--effort 0 --niche-overlap", 68, 1551),
        ("graphs/geant2012.graphml", "--effort 0", 40, 61),
        ("graphs/unix.dot", "--effort 0", 41, 49),
        ("graphs/pace2017_ex008.gr", "--effort 0", 170, 396),
        ("graphs/germany50.json", "--effort 0", 50, 88),
        ("graphs/hickling_pollinators.csv", "--effort 0", 78, 146),
        ("graphs/hickling_pollinators.csv", "--effort 0 --niche-overlap", 61, 1349),
        ("graphs/ythan_foodweb.txt", "--effort 0", 92, 414),
        ("graphs/ythan_foodweb.txt", "--effort 0 --niche-overlap", 88, 1419),
        ("graphs/weddell_foodweb.csv", "--effort 0", 437, 1908),
        ("graphs/weddell_foodweb.csv", "--effort 0 --niche-overlap", 359, 27_873),
        ("graphs/barents_foodweb.csv", "--effort 0", 180, 1505),
        ("graphs/barents_foodweb.csv", "--effort 0 --niche-overlap", 174, 5744),
    ] {
        let path = real::path(name);
        let answers = run_path(&path, &format!("--json --verify {flags}")).answers();
        let total = |field| answers.iter().map(|answer| answer[field].as_u64().unwrap()).sum::<u64>();
        assert_eq!((total("vertices"), total("edges")), (vertices, edges), "{name} {flags}");
        let unnamed =
            run("unnamed", std::fs::read(path).unwrap(), &format!("--json --verify {flags}")).answers();
        assert!(
            unnamed.into_iter().map(unrecorded).eq(answers.into_iter().map(unrecorded)),
            "{name} {flags}"
        );
    }
}
