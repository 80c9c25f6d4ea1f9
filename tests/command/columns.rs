//! Ranges in every spelling, and the columns beside them that could change the arcs.

use crate::harness::*;

const PATH: [(usize, usize); 2] = [(0, 1), (1, 2)];

/// In each table the first row meets the second, and the second the third, and a careless reading differs.
#[test]
fn companions_and_spellings_are_used() {
    for (content, flags) in [
        (
            "start,end\n2026-03-02T22:00Z,2026-03-03T06:00Z\n2026-03-03T07:00+02:00,2026-03-03T18:00-05:00\n2026-03-03 22:30 UTC,2026-03-04 02:00 UTC\n",
            "",
        ),
        (
            "start,end\n13/3/2026 10:00 PM,14/3/2026 0:00\n14/3/2026 00:00,14/3/2026 22:00\n14/3/2026 21:00,15/3/2026 1:00\n",
            "",
        ),
        (
            "start,end\n2026-03-02 01:00,2026-03-02 03:00\n2026-04-02 02:00,2026-04-02 05:00\n2027-01-01 04:00,2027-01-01 06:00\n",
            "--circle 24:00",
        ),
        (
            "start_date,start_time,end_date,end_time\n2026-03-02,9:00,2026-03-03,9:00\n2026-03-03,8:00,2026-03-05,8:30\n2026-03-04,9:00,2026-03-04,10:00\n",
            "",
        ),
        (
            "date,weekday,start,end\n2026-03-02,Mon,22:00,6:00\n2026-03-03,Tue,5:00,23:00\n2026-03-03,Tue,22:00,1:00\n",
            "",
        ),
        ("Sunday,22:00-06:00\nMonday,05:00-23:00\nMonday,22:00-01:00\n", ""),
        ("day,start,end\nSu,2200,0600\nMo,0500,2300\nMo,2200,0100\n", ""),
        ("start day,start,end day,end\nFri,9:00,Mon,9:00\nMon,8:00,Wed,8:30\nTue,9:00,Tue,10:00\n", ""),
        ("open,close\nSat 9 PM,Sun 2 AM\nSun 1:00,Thu 12:00\nTue 2100,Wed 0200\n", ""),
        ("from,to\nSat,Mon\nMon,Wed\nWed,Fri\n", ""),
        ("start,,end,\n9,PM,2,AM\n1,AM,1,PM\n12,PM,8,PM\n", ""),
        ("start,end\n2200,100\n30,1230\n1200,2159\n", "--circle 24"),
        ("start,minutes\n22:00,180\n0:30,720\n12:00,90.5\n", ""),
        ("start,duration\n22:00,3h\n0:30,PT12H\n12:00,1h 30m\n", ""),
        ("start,length\n22:00,3:00\n0:30,12:00\n12:00,1:30\n", "--end length"),
        ("date,start,hours\n2026-03-02,22:00,26\n2026-03-03,23:00,30\n2026-03-05,0:30,1\n", ""),
        ("on,duration\n22:00,3:00\n0:30,12:00\n12:00,1:30\n", "--start on --end duration"),
        ("7,22:00,1:00\n8,0:30,12:30\n9,12:00,13:30\n", ""),
        ("season\n01.03.-15.05.\n01.05.-01.07.\n01.06.-01.10.\n", ""),
        ("start,days\n2025-02-27,3\n2025-03-01,2\n2025-03-02,9\n", ""),
        ("start,length\n1,10\n10,2\n11,9\n", "--circle 50 --half-open"),
        ("west,east\n170.5 E,W 170\n170°0′1″W,0\n-0°0'1\",170°29'E\n", ""),
        ("west,east\n170,-170\n-175,0\n-1,100\n", ""),
        (
            "lon1,ew1,lon2,ew2\n170,East,170,West\n175,West,10,East\n5,East,169,East\n",
            "--start lon1 --end lon2",
        ),
        ("gene,start,end,strand\na,10,95,-1\nb,5,30,1\nc,50,20,-1\n", "--circle 100"),
        ("gene,start,end,strand\na,95,10,-\nb,5,30,+\nc,20,50,-\n", "--circle 100"),
        ("start,end,frame\n10,95,-2\n5,30,+1\n50,20,-3\n", "--circle 100"),
        ("start,end,zone\n1:00,3:00,CET\n2:00,5:00,CET\n4:00,6:00,CET\n", ""),
        ("start,end,updated\n1:00,3:00,2026-01-01\n2:00,5:00,2026-01-02\n4:00,6:00,2026-01-03\n", ""),
        ("start,end,day\n1:00,3:00,1\n2:00,5:00,2\n4:00,6:00,3\n", "--ignore day"),
        (
            "in,out,break_start,break_end\n1:00,3:00,1:10,1:20\n2:00,5:00,2:10,2:20\n4:00,6:00,4:10,4:20\n",
            "--start in --end out",
        ),
    ] {
        assert_pairs("a.csv", content, flags, &PATH);
    }
}

#[test]
fn what_could_change_the_arcs_and_cannot_be_used_is_refused() {
    let cases: [(&str, &str, &[&str]); 24] = [
        ("start,end,tz\n1:00,3:00,CET\n2:00,5:00,EST\n", "", &["line 3", "\"tz\"", "--ignore 3"]),
        ("start,end,office\n1:00,3:00,Asia/Tokyo\n2:00,5:00,Europe/Oslo\n", "", &["line 3", "\"office\""]),
        ("start,end,day\n1:00,3:00,1\n2:00,5:00,2\n", "", &["line 3", "\"day\""]),
        ("start,end,days\n1:00,3:00,MWF\n2:00,5:00,TR\n", "", &["line 3", "\"days\""]),
        ("start,end,when\n1:00,3:00,Mon-Fri\n2:00,5:00,Sat-Sun\n", "", &["line 3", "\"when\""]),
        ("start,end,when\n1,3,Mon\n2,5,Tue\n", "--circle 24", &["line 3", "\"when\""]),
        ("start,end,Tag\n1:00,3:00,Mo\n2:00,5:00,Di\n", "", &["line 3", "\"Tag\""]),
        ("start,end,dt\n1:00,3:00,20260302\n2:00,5:00,20260303\n", "", &["line 3", "\"dt\""]),
        ("start,end,zone\n1:00,3:00,Eastern\n2:00,5:00,Pacific\n", "", &["line 3", "\"zone\""]),
        ("on,off,break_start,break_end\n9,17,12,13\n", "--circle 24", &["line 1", "\"on\""]),
        ("gene,plasmid,start,end\na,one,1,9\nb,two,5,9\n", "--circle 99", &["--sequence"]),
        ("a,22.OO,O6.OO\nb,5:00,9:00\nc,6:00,9:00\n", "--start 2 --end 3", &["line 1", "22.OO"]),
        ("start,hours,break_start,break_end\n9:00,8,12:00,13:00\n", "", &["line 1", "--start"]),
        ("start,end,half\n1:00,3:00,PM\n2:00,5:00,AM\n", "", &["line 1", "which of their ends"]),
        ("start,end,in,out\n1:00,3:00,0:50,3:10\n", "", &["line 1", "\"in\"", "--start"]),
        ("start,end,lunch\n1:00,5:00,2:00-3:00\n", "", &["line 1", "\"lunch\""]),
        ("start,end\n2026-03-02 09:00Z,2026-03-02 10:00\n", "", &["line 2", "zone"]),
        ("start,end\n2026-03-02 09:00,2026-03-01 10:00\n", "", &["line 2", "before the start"]),
        ("start,duration\n9:00,8\n", "", &["line 2", "no unit"]),
        ("start,minutes\n9,30\n", "--circle 24", &["another unit"]),
        ("start,length\n9,30\n", "--circle 99", &["--half-open", "--duration 2"]),
        ("gene,start,end\na,1,9\nb,30,20\n", "--circle 99", &["line 3", "strand"]),
        ("start,end,strand\n1,9,-\n30,20,-\n", "--circle 99", &["line 2", "line 3"]),
        ("a,Mrch-June\nb,May-July\nc,July-August\n", "", &["line 1", "Mrch"]),
    ];
    cases.iter().for_each(|(content, flags, parts)| assert_refused("a.csv", content, flags, parts));
    assert_refused(
        "a.csv",
        "molecule,start,end\np,1,9\np,3,9\nq,5,9\n",
        "--circle 99",
        &["line 4", "--sequence"],
    );
}

#[test]
fn a_day_is_never_passed_over_however_it_is_spelt() {
    for [first, second] in [
        ["MWF", "TTh"],
        ["M", "T"],
        ["Sat night", "Sun night"],
        ["weekdays", "weekend"],
        ["Mon 2 Mar", "Tue 3 Mar"],
        ["\"Monday, March 2, 2026\"", "\"Tuesday, March 3, 2026\""],
        ["Day 1", "Day 2"],
        ["lunedì", "martedì"],
    ] {
        let content = format!("start,end,slot\n1:00,3:00,{first}\n2:00,5:00,{second}\n");
        assert_refused("a.csv", &content, "", &["line 3", "\"slot\""]);
        assert_pairs("a.csv", &content, "--ignore slot", &[(0, 1)]);
    }
    assert_refused("a.csv", "start,end,M,T,W\n1:00,3:00,x,,x\n2:00,5:00,,x,\n", "", &["line 3", "\"M\""]);
    for mark in ["", "# "] {
        let content = format!("{mark}Monday\nname,start,end\na,1:00,3:00\n{mark}Tuesday\nb,2:00,5:00\n");
        assert_refused("a.csv", content, "--skip-invalid", &["line 4", "\"Tuesday\""]);
    }
    let nested = r#"[{"start": "1:00", "end": "3:00", "when": {"day": "Mon"}},
        {"start": "2:00", "end": "5:00", "when": {"day": "Tue"}}]"#;
    assert_pairs("a.json", nested, "", &[]);
}

#[test]
fn columns_and_comments_that_only_resemble_days_change_nothing() {
    for content in [
        "start,end,sex\n1:00,3:00,M\n2:00,5:00,F\n4:00,6:00,M\n",
        "name,start,end\nMay,1:00,3:00\nSun Li,2:00,5:00\nAl,4:00,6:00\n",
        "start,end,version\n1:00,3:00,1.2\n2:00,5:00,1.3\n4:00,6:00,2.1\n",
        "# added 2026-03-02\nstart,end\n1:00,3:00\n# added 2026-03-09\n2:00,5:00\n4:00,6:00\n",
        "start,end,overnight\n22:00,3:00,yes\n2:00,5:00,no\n4:00,6:00,no\n",
        "who,start,end\nMT,1:00,3:00\nSW,2:00,5:00\nRF,4:00,6:00\n",
        "what,start,end\nDaily standup,1:00,3:00\nSAT prep,2:00,5:00\nDaily review,4:00,6:00\n",
        "id,start,end\n12-3,1:00,3:00\n12-4,2:00,5:00\n12-5,4:00,6:00\n",
        "start,end,score\n1:00,3:00,1/2\n2:00,5:00,2/2\n4:00,6:00,1/3\n",
        "start,end,A,F,M,S\n1:00,3:00,1,2,3,4\n2:00,5:00,2,3,4,5\n4:00,6:00,3,4,5,6\n",
        "start,end\n20260302T010000Z,20260302T030000Z\n20260302T020000Z,20260302T050000Z\n20260302T0400Z,20260302T0600Z\n",
        "Tier,Zeitraum\na,1:00-3:00\nb,2:00-5:00\nc,4:00-6:00\n",
    ] {
        assert_pairs("a.csv", content, "", &PATH);
    }
    for content in [
        "start,end,start_month\n10,100,1\n50,200,2\n150,300,5\n",
        "gene,class,start,end\na,membrane,10,100\nb,cytoplasm,50,200\nc,membrane,150,300\n",
    ] {
        assert_pairs("a.csv", content, "--circle 365", &PATH);
    }
}

#[test]
fn parts_of_positions_and_doubtful_rows_are_refused() {
    let cases: [(&str, &str, &[&str]); 9] = [
        ("start,end,overnight\n8:00,9:00,yes\n2:00,5:00,no\n", "", &["line 2", "next day"]),
        ("start,min,end,min\n1,30,3,0\n3,30,5,0\n", "--circle 24", &["line 1", "part of a position"]),
        (
            "start_h,start_min,end_h,end_min\n1,0,3,15\n3,30,5,0\n",
            "--circle 24 --start 1 --end 3",
            &["start_min"],
        ),
        (
            "gene,location,start,end\na,main,1,9\nb,main,3,9\nc,mega,5,9\n",
            "--circle 99",
            &["line 4", "location"],
        ),
        ("I,1,9\nI,3,9\nII,5,9\n", "--circle 99", &["line 3", "column 1"]),
        ("Ann,TBD\nBob,1:00-3:00\nCy,2:00-5:00\n", "", &["line 1", "TBD"]),
        ("Ann,swapped\nBob,1:00-3:00\nAnn,2:00-5:00\n", "", &["line 1", "swapped"]),
        ("a,Mrach-Jnue\nb,May-July\nc,July-August\n", "", &["line 1", "Mrach"]),
        ("start,end\n1:00,soon\n2:00,later\n4:00,6:00\n", "", &["line 2", "soon"]),
    ];
    cases.iter().for_each(|(content, flags, parts)| assert_refused("a.csv", content, flags, parts));
}
