//! The one list of words that say what a column or a name is. `docs/formats.md` publishes it, with the library's words for pairs.

/// Lower-case words, which spaces separate.
#[derive(Clone, Copy)]
pub struct Words(&'static str);

pub const WEST: Words = Words("west minlon lonmin minlong longmin minlng lngmin minlongitude longitudemin");
pub const EAST: Words = Words("east maxlon lonmax maxlong longmax maxlng lngmax maxlongitude longitudemax");
/// The start and the end of a range, the surest first.
pub const ENDS: [[Words; 2]; 6] = [
    [Words("start starts begin begins"), Words("end ends stop finish")],
    [WEST, EAST],
    [Words("xmin minx"), Words("xmax maxx")],
    [Words("open opens opening"), Words("close closes closing")],
    [Words("from"), Words("to until till")],
    [Words("in"), Words("out")],
];
/// What may stand beside those, and leave them the ends of the row's own range.
pub const OF_END: Words = Words("time date day hour at pos position chrom shift clock lon");
pub const DURATION: Words = Words("duration dur dauer durée duración");
pub const LENGTH: Words = Words("length len elapsed runtime size span width lasts");
pub const TIME_UNIT: Words = Words("hours hrs minutes mins days");
pub const BOX: Words = Words("bbox bounds boundingbox extent");
pub const LABEL: [Words; 4] = [Words("label"), Words("name"), Words("title"), Words("id")];

pub const DAY: Words = Words(
    "day days weekday weekdays dow wday doy date week month wochentag datum jour día dia fecha giorno dag",
);
/// Days that are noticed, but not read.
pub const OTHER_DAY: Words = Words(
    "weekday weekdays weekend weekends workday workdays montag dienstag mittwoch donnerstag freitag samstag sonntag \
    lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miércoles jueves viernes sábado domingo \
    lunedì martedì mercoledì giovedì venerdì sabato domenica maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
);
pub const DAY_CODE: Words = Words(
    "m t w r f s u mw mwf wf tr tth tuth mo tu we th fr sa su di mi do so ma wo vr za zo \
    lun mar mer jeu ven sam dim mié jue vie sáb dom gio sab",
);
pub const YEAR: Words = Words("year yr jahr année año season");
pub const ZONE: Words = Words("tz timezone tzid utc gmt offset");
pub const ZONE_NAME: Words = Words(
    "utc gmt cet cest bst ist jst aest est edt cst cdt mst mdt pst pdt et ct pt eastern central mountain pacific \
    europe america asia africa australia",
);
pub const NEXT_DAY: Words = Words("overnight nextday midnight plusday dayoffset");
pub const PART: Words = Words("min mins minute minutes mm month day");
pub const UNIT: Words = Words("unit units");
/// Dates about the record, and not about its range.
pub const RECORD: Words =
    Words("updated created modified edited exported printed added changed hired hire birth born dob joined");

pub const SEQUENCE: Words =
    Words("chrom chromosome chr seqid seqname seqnames contig replicon scaffold plasmid molecule");
/// These name a sequence only if their values repeat. Otherwise they are labels.
pub const SOURCE: Words = Words("genome sequence seq accession reference ref segment organism strain nc nz");
pub const PLACE: Words = Words("location element compartment origin dna");
pub const GENE: Words = Words("gene locus orf cds protein product primer");
/// UCSC counts these from 0, and leaves out the end.
pub const FROM_ZERO: Words = Words("chromstart txstart cdsstart");
pub const DIRECTION: Words = Words("strand frame direction dir orientation sense hemisphere clockwise");

/// Words of a header or a section, which would be odd in the name of a vertex.
pub const HEADING: Words = Words(
    "node nodes vertex vertices edge edges link links arc arcs edgelist nodelist graph network end eof id name \
    source target from to src dst dest gene protein species site user item actor author parent child first second",
);
/// A row or a column of a matrix that is about the others.
pub const MEASURE: Words = Words(
    "n count size sample samples sampled stomachs effort year id no biomass abundance degree frequency mass level \
    occurrences mean average richness weight lat lon latitude longitude age",
);
/// What models of ecosystems list beside the species.
pub const FLOW: Words = Words("import imports export exports input output respiration");
pub const NOTHING: Words = Words(
    "na n/a #n/a <na> n.a nan null none (none) nil nothing nobody missing undefined tba tbc tbd #ref! #value! \\n - -- – — ? \" ditto",
);
/// Places on a circle that are not read, and whose pairs are likelier to be ranges than edges.
pub const ON_A_CIRCLE: Words = Words(
    "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw north northeast east southeast south southwest west northwest \
    spring summer autumn fall winter mo tu we th fr sa su dawn dusk sunrise sunset morning afternoon evening night \
    q1 q2 q3 q4 i ii iii iv v vi vii viii ix x xi xii",
);
pub const OTHER_MONTH: Words = Words(
    "januar februar märz mai juni juli oktober dezember mär okt dez janvier février mars avril juin juillet août \
    septembre octobre novembre décembre enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
);
/// Two columns of numbers under these are likelier to be ranges than edges.
pub const BOUND: Words = Words(
    "min max minimum maximum lo hi low high lower upper left right first last birth death born died onset offset von bis",
);

/// The lower-case words of a name such as `start_time`, `Start (h)` or `shiftStart`.
pub fn words(name: &str) -> Vec<String> {
    boxicity::table::words(name).map(str::to_lowercase).collect()
}

/// A text with more of them is prose, and no heading.
fn first_words(text: &str) -> Vec<String> {
    boxicity::table::words(text).take(30).map(str::to_lowercase).collect()
}

impl Words {
    /// Whether the whole text is one of them.
    pub fn has(self, text: &str) -> bool {
        boxicity::table::is_listed(self.0, text)
    }

    /// The same for its words, whatever stands between them.
    pub fn spell(self, text: &str) -> bool {
        self.has(&first_words(text).concat())
    }

    /// Whether the text has no other words.
    pub fn make_up(self, text: &str) -> bool {
        boxicity::table::words(text).all(|word| self.has(word))
    }

    /// Whether one of them is a word of the text, or two of its words together. A number may follow it.
    pub fn occur_in(self, text: &str) -> bool {
        let words = first_words(text);
        words.iter().any(|word| self.has(word.trim_end_matches(char::is_numeric)))
            || words.windows(2).any(|two| self.has(&two.concat()))
    }

    /// The same for the name of an end, which is short, and may run together, as in `starttime`.
    pub fn name_an_end(self, heading: &str) -> bool {
        let words = first_words(heading);
        let is_run_together = |word: &String| {
            let rest = |own| word.strip_prefix(own).or(word.strip_suffix(own));
            self.0.split_ascii_whitespace().filter_map(rest).any(|rest| OF_END.has(rest))
        };
        words.len() <= 4 && (self.occur_in(heading) || words.iter().any(is_run_together))
    }
}
