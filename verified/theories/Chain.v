(** Snug chains. docs/exact.md has the argument in words. *)

From Boxicity Require Import Dimensions.

(** A pair with its two arcs, on the unrolled circle. *)
Record link := { pair_of : Z * Z; first_arc : Z * Z; second_arc : Z * Z }.

Lemma halves t : exists m, t = 0 + 2 * m \/ t = 1 + 2 * m.
Proof. exists (t / 2). pose proof (Z.div_mod t 2). pose proof (Z.mod_pos_bound t 2). lia. Qed.

Section Chain.
  Variables (P : problem) (size half_turns : Z) (chain : list link).

  (** Round the circle, the copies of a link's arcs take turns. Each is named by its number t. *)
  Definition vertex (l : link) (t : Z) : Z := if Z.even t then fst (pair_of l) else snd (pair_of l).
  Definition arc (l : link) (t : Z) : Z * Z := if Z.even t then first_arc l else second_arc l.
  Definition start (l : link) (t : Z) : Z := fst (arc l t) + t / 2 * size.
  Definition finish (l : link) (t : Z) : Z := snd (arc l t) + t / 2 * size.

  Lemma vertex_lap l t m : vertex l (t + 2 * m) = vertex l t.
  Proof. unfold vertex. now rewrite Z.even_add_mul_2. Qed.

  Lemma start_lap l t m : start l (t + 2 * m) = start l t + m * size.
  Proof. unfold start, arc. rewrite Z.even_add_mul_2, (Z.mul_comm 2), Z.div_add by easy. ring. Qed.

  Lemma finish_lap l t m : finish l (t + 2 * m) = finish l t + m * size.
  Proof. unfold finish, arc. rewrite Z.even_add_mul_2, (Z.mul_comm 2), Z.div_add by easy. ring. Qed.

  (** The arcs of the first lap, each with its vertex. *)
  Definition entries : list (Z * (Z * Z)) :=
    flat_map (fun l => map (fun t => (vertex l t, (start l t, finish l t))) [0; 1]) chain.

  Lemma entry_of l t : In l chain ->
    exists s f m, In (vertex l t, (s, f)) entries /\ start l t = s + m * size /\ finish l t = f + m * size.
  Proof.
    intros H. destruct (halves t) as [m [-> | ->]]; rewrite vertex_lap, start_lap, finish_lap; do 2 eexists; exists m;
      (split; [|split; reflexivity]); apply in_flat_map; exists l; cbn [map In]; auto.
  Qed.

  (** The laps by which a place must move to be just past another. *)
  Definition laps_past (place moved : Z) : Z := (place - moved) / size + 1.

  Lemma laps_past_spec place moved : 0 < size -> place < moved + laps_past place moved * size <= place + size.
  Proof.
    intros H. unfold laps_past. pose proof (Z.div_mod (place - moved) size). pose proof (Z.mod_pos_bound (place - moved) size). lia.
  Qed.

  Lemma laps_past_least place moved m : 0 < size -> place < moved + m * size -> laps_past place moved * size <= m * size.
  Proof.
    intros H L. pose proof (laps_past_spec place moved H) as B. revert B. generalize (laps_past place moved). intros n B.
    apply Z.mul_le_mono_nonneg_r; [lia|]. apply Z.lt_succ_r, (Z.mul_lt_mono_pos_r size); lia.
  Qed.

  (** The first end of an arc that starts after [place], or [limit] if that is sooner. *)
  Definition past_an_arc (all : list (Z * (Z * Z))) (limit place : Z) : Z :=
    fold_right (fun '(_, (s, f)) => Z.min (f + laps_past place s * size)) limit all.

  Definition in_turn (l : link) (t : Z) : bool := (start l t <=? finish l t) && (finish l t <? start l (t + 1)).
  Definition lies_below (l k : link) (turns t : Z) : bool := start l (t + 1) <=? finish k (t + turns).
  Definition is_snug all (l : link) (t : Z) : bool :=
    let limit := start l (t + 1) in limit <=? past_an_arc all limit (past_an_arc all limit (finish l t)).
  Definition both (holds : Z -> bool) : bool := holds 0 && holds 1.

  Definition in_order (l k : link) : bool := both (lies_below l k 0) && both (lies_below k l half_turns).

  Definition agree (one other : Z * (Z * Z)) : bool :=
    let '((u, (s, f)), (v, (s', f'))) := (one, other) in meet P u v || (f <? s' + laps_past (s - 1) f' * size).

  Definition check_chain : bool :=
    let all := entries in
    two_way P && (0 <? size) && (0 <? half_turns) && forallb (fun l => is_apart P (pair_of l)) chain &&
    forallb (fun l => both (in_turn l) && both (is_snug all l)) chain && pairwise in_order chain && all_pairs agree all all.

  Lemma both_lies_below l k turns : both (lies_below l k turns) = true -> forall t, start l (t + 1) <= finish k (t + turns).
  Proof.
    intros [A%Z.leb_le B%Z.leb_le]%andb_prop t.
    destruct (halves t) as [m [-> | ->]]; rewrite !(Z.add_shuffle0 _ (2 * m)), start_lap, finish_lap; now apply Z.add_le_mono_r.
  Qed.

  Lemma past_an_arc_spec limit place l t : 0 < size -> In l chain -> place < start l t ->
    past_an_arc entries limit place <= finish l t.
  Proof.
    intros Hs (s & f & m & H & -> & ->)%(entry_of l t) L%(laps_past_least _ _ _ Hs).
    induction entries as [|[v [s' f']] all IH]; [easy|]. cbn [past_an_arc fold_right].
    destruct H as [[= _ -> ->]|H]; [|specialize (IH H); unfold past_an_arc in IH]; lia.
  Qed.

  Section Checked.
    Hypotheses (W : two_way P = true) (Hsize : 0 < size) (Hturns : 0 < half_turns).
    Hypothesis Hlinks : forall l, In l chain -> both (in_turn l) && both (is_snug entries l) = true.
    Hypothesis Hagree : all_pairs agree entries entries = true.
    Variable d : dimension.
    Hypothesis S : sound P d.

    Lemma turns_spec l t : In l chain -> start l t <= finish l t < start l (t + 1).
    Proof.
      intros [[A B]%andb_prop _]%Hlinks%andb_prop. unfold in_turn in A, B. clear - A B.
      destruct (halves t) as [m [-> | ->]]; rewrite (Z.add_shuffle0 _ (2 * m)), !start_lap, finish_lap; lia.
    Qed.

    Lemma finish_rises l t n : In l chain -> 0 <= n -> finish l t <= finish l (t + n).
    Proof.
      intros H. revert n. apply natlike_ind; [now rewrite Z.add_0_r|]. intros n _ IH.
      pose proof (turns_spec l (t + n) H) as A. pose proof (turns_spec l (t + n + 1) H) as B.
      replace (t + Z.succ n) with (t + n + 1) by apply eq_sym, Z.add_assoc. clear - IH A B. lia.
    Qed.

    Lemma snug l t j s k r : In l chain -> In j chain -> In k chain ->
      finish l t < start j s -> finish j s < start k r -> finish k r < start l (t + 1) -> False.
    Proof.
      intros [_ [A B]%andb_prop]%Hlinks%andb_prop Hj Hk.
      assert (exists o m, t = o + 2 * m /\ is_snug entries l o = true) as (o & m & -> & H%Z.leb_le)
        by (destruct (halves t) as [m [-> | ->]]; eauto).
      rewrite (Z.add_shuffle0 o), start_lap, finish_lap. intros L1 L2 L3.
      pose proof (past_an_arc_spec (start l (o + 1)) (finish l o) j (s + 2 * - m) Hsize Hj) as F.
      pose proof (past_an_arc_spec (start l (o + 1)) (past_an_arc entries (start l (o + 1)) (finish l o)) k (r + 2 * - m) Hsize Hk) as G.
      rewrite start_lap, finish_lap in F, G. clear - H L1 L2 L3 F G. lia.
    Qed.

    Lemma disjoint l t k s : In l chain -> In k chain -> hi d (vertex l t) < lo d (vertex k s) ->
      finish l t < start k s \/ finish k s < start l t.
    Proof.
      intros (a & b & m & Hl & -> & ->)%(entry_of l t) (a' & b' & n & Hk & -> & ->)%(entry_of k s) B.
      pose proof (all_pairs_spec _ _ _ Hagree _ _ Hl Hk) as [[_ M]%(keeps P d S)|L%Z.ltb_lt]%orb_prop.
      - specialize (M W). clear - M B. lia.
      - pose proof (laps_past_least (a - 1) b' (n - m) Hsize) as F. clear - L F. lia.
    Qed.

    (** The number of a copy of the arc that lies to the left in this dimension. *)
    Definition left_copy (l : link) : Z := if before d (fst (pair_of l)) (snd (pair_of l)) then 0 else 1.
    Definition left_end (l : link) : Z := hi d (vertex l (left_copy l)).
    Definition is_split (l : link) : bool := splits P d (pair_of l).

    Lemma left_copy_spec l : is_split l = true -> left_end l < lo d (vertex l (left_copy l + 1)).
    Proof.
      clear. unfold is_split, splits, separates, left_end, left_copy.
      destruct (before d (fst _) _) eqn:E; unfold before in *; cbn; lia.
    Qed.

    Section First.
      Variable first : link.
      Hypotheses (Hfirst : In first chain) (Hleast : forall l, In l chain -> is_split l = true -> left_end first <= left_end l).
      Let origin := finish first (left_copy first).

      (** The copy of that arc whose partner is the first to start after the origin. *)
      Definition copy (l : link) : Z := left_copy l + 2 * laps_past origin (start l (left_copy l + 1)).

      Lemma misses l t k : In l chain -> In k chain -> is_split k = true -> hi d (vertex l t) <= left_end k ->
        finish l t < start k (copy k + 1) \/ finish k (copy k + 1) < start l t.
      Proof.
        intros Hl Hk B%left_copy_spec L. apply disjoint; auto. unfold copy. rewrite Z.add_shuffle0, vertex_lap.
        now apply Z.le_lt_trans with (left_end k).
      Qed.

      Lemma partner_within l : In l chain -> is_split l = true ->
        origin < start l (copy l + 1) /\ finish l (copy l + 1) < start first (left_copy first) + size.
      Proof.
        intros Hl B. pose proof (misses first (left_copy first + 2 * 1) l Hfirst Hl B) as M.
        rewrite vertex_lap, finish_lap, start_lap in M. specialize (M (Hleast l Hl B)). fold origin in M.
        assert (L : origin < start l (copy l + 1) <= origin + size).
        { unfold copy. rewrite Z.add_shuffle0, start_lap. now apply laps_past_spec. }
        clear - M L. lia.
      Qed.

      Lemma between l k : In l chain -> In k chain -> is_split l = true -> is_split k = true -> left_end l <= left_end k ->
        finish l (copy l) < start k (copy k + 1) /\ finish k (copy k + 1) < start l (copy l + 1 + 1).
      Proof.
        intros Hl Hk Bl Bk L. assert (V : hi d (vertex l (copy l)) <= left_end k) by (unfold copy; now rewrite vertex_lap).
        pose proof (misses l (copy l) k Hl Hk Bk V) as M.
        pose proof (misses l (copy l + 2 * 1) k Hl Hk Bk) as M'. rewrite vertex_lap in M'. specialize (M' V).
        pose proof (partner_within l Hl Bl) as Wl. pose proof (partner_within k Hk Bk) as Wk.
        pose proof (snug l (copy l + 1 + 2 * -1) first (left_copy first) k (copy k + 1) Hl Hfirst Hk) as G.
        pose proof (snug l (copy l + 2 * 1) k (copy k + 1) first (left_copy first + 2 * 1) Hl Hk Hfirst) as G'.
        replace (copy l + 1 + 2 * -1 + 1) with (copy l) in G by ring. rewrite finish_lap in G.
        rewrite (Z.add_shuffle0 (copy l)), !start_lap, (finish_lap first) in G'.
        replace (copy l + 1 + 1) with (copy l + 2 * 1) by ring. fold origin in G, G'. clear - M M' Wl Wk G G'. lia.
      Qed.

      Lemma not_below l k n : In l chain -> In k chain -> is_split l = true -> is_split k = true ->
        (forall t, start l (t + 1) <= finish k (t + n)) -> copy l + n <= copy k -> False.
      Proof.
        intros Hl Hk Bl Bk B L. pose proof (B (copy l)) as B0. pose proof (B (copy l + 1)) as B1.
        assert (N : 0 <= copy k - copy l - n) by (clear - L; lia).
        pose proof (finish_rises k (copy l + n) _ Hk N) as R0. pose proof (finish_rises k (copy l + 1 + n) _ Hk N) as R1.
        replace (copy l + n + _) with (copy k) in R0 by ring. replace (copy l + 1 + n + _) with (copy k + 1) in R1 by ring.
        pose proof (between l k Hl Hk Bl Bk) as F. pose proof (between k l Hk Hl Bk Bl) as G. clear - B0 B1 R0 R1 F G. lia.
      Qed.
    End First.

    Lemma at_most_half_turns : pairwise in_order chain = true -> count is_split chain <= half_turns.
    Proof.
      intros O. destruct (filter is_split chain) eqn:E; [rewrite count_filter, E; now apply Z.lt_le_incl|].
      destruct (least left_end (filter is_split chain)) as (first & [Hfirst _]%filter_In & Hleast); [now rewrite E|].
      assert (L : forall l, In l chain -> is_split l = true -> left_end first <= left_end l)
        by (intros; now apply Hleast, filter_In).
      apply (pigeonhole _ _ (fun l => copy first l mod half_turns) _ _ O);
        [now apply Z.lt_le_incl|intros; now apply Z.mod_pos_bound|].
      intros j k Hj Hk [A B]%andb_prop Bj Bk Same.
      pose proof (not_below first Hfirst L j k 0 Hj Hk Bj Bk (both_lies_below _ _ _ A)) as F.
      pose proof (not_below first Hfirst L k j half_turns Hk Hj Bk Bj (both_lies_below _ _ _ B)) as G.
      rewrite !Z.mod_eq in Same by (clear - Hturns; lia). revert F G Same.
      generalize (copy first j / half_turns), (copy first k / half_turns). clear - Hturns. intros p q F G Same.
      destruct (Z_le_dec p q); nia.
    Qed.
  End Checked.

  Theorem chain_sound : check_chain = true -> needs P (div_up (len chain) half_turns).
  Proof.
    intros [[[[[[W Hsize%Z.ltb_lt]%andb_prop T%Z.ltb_lt]%andb_prop A]%andb_prop L]%andb_prop O]%andb_prop G]%andb_prop.
    rewrite forallb_forall in L. apply (needs_by_counting P pair_of); auto. intros d S. now apply at_most_half_turns.
  Qed.
End Chain.
