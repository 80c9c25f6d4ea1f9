//! Other people's files, unedited. Their counts were found without this library.

use crate::harness::run_path;
use crate::real;

#[test]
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
        ("florida_bay_foodweb.konect", "", 128, 2106),
    ] {
        let Some(path) = real::path(name) else { continue };
        let answers = run_path(&path, &format!("--json --verify {flags}")).answers();
        let total = |field| answers.iter().map(|answer| answer[field].as_u64().unwrap()).sum::<u64>();
        assert_eq!((total("vertices"), total("edges")), (vertices, edges), "{name} {flags}");
    }
}
