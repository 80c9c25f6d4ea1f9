//! The model-labelled files of `tests/data/cases`, each as it is, with no extension, and saved in other ways.

use crate::harness::*;

pub const FOLDERS: [&str; 5] =
    ["cases/ranges", "cases/genomes", "cases/edge-lists", "cases/matrices", "cases/graph-formats"];

#[test]
fn no_case_is_misread_however_it_is_saved() {
    let tables =
        FOLDERS.map(|folder| (folder, std::fs::read_to_string(fixture(folder).join("cases.tsv")).unwrap()));
    for (folder, row) in
        tables.iter().flat_map(|(folder, table)| table.lines().skip(1).map(move |row| (folder, row)))
    {
        let [name, flags, outcome, vertices, pairs, _] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let bytes = std::fs::read(fixture(folder).join(name)).unwrap();
        let mut files = vec![(name.to_owned(), bytes.clone()), ("unnamed".into(), bytes.clone())];
        if let Ok(text) = String::from_utf8(bytes) {
            let marked = format!("\u{feff}{text}");
            let mut texts = vec![
                text.replace('\n', "\r\n"),
                text.replace('\n', "\r"),
                text.trim_end().into(),
                marked.clone(),
            ];
            texts.extend(
                [";", "\t"]
                    .map(|other| text.replace(',', other))
                    .into_iter()
                    .filter(|_| name.ends_with(".csv")),
            );
            let encoded = [
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
                text.chars()
                    .map(|latin| u8::try_from(latin).ok())
                    .collect::<Option<_>>()
                    .unwrap_or(text.clone().into()),
            ];
            files.extend(
                texts
                    .into_iter()
                    .map(String::into_bytes)
                    .chain(encoded)
                    .map(|bytes| (name.to_owned(), bytes)),
            );
            files.push((format!("{name}.gz"), gzip(text)));
        }
        for (name, bytes) in files {
            let (run, shown) =
                (run(&name, &bytes, &format!("--json {flags}")), String::from_utf8_lossy(&bytes));
            if run.status == 2 {
                assert!(
                    outcome != "read" && run.out.is_empty() && run.err.contains(&name),
                    "{row}\n{shown}\n{run:?}"
                );
            } else {
                let found = ["vertices", "edges"].map(|field| run.answers()[0][field].to_string());
                assert_eq!(found, [vertices, pairs], "{row}\n{shown}\n{run:?}");
            }
        }
    }
}

#[test]
fn a_file_that_ends_after_its_first_lines_is_read_or_refused() {
    for header in ["source,target,weight\n", "plant,pollinator\n", "user item\n"] {
        assert_refused("a.csv", header, "--header", &["written in full"]);
    }
    for entry in
        FOLDERS.iter().flat_map(|folder| std::fs::read_dir(fixture(folder)).unwrap()).map(Result::unwrap)
    {
        let (name, bytes) = (entry.file_name().into_string().unwrap(), std::fs::read(entry.path()).unwrap());
        for end in (0..bytes.len()).filter(|&at| bytes[at] == b'\n').take(3) {
            let run = run(&name, &bytes[..end], "");
            assert!(run.status <= 2, "{name} up to byte {end}: {run:?}");
        }
    }
}
