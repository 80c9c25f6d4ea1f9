(** Refutations: clauses that every arrangement of k valid dimensions satisfies, down to the empty one. *)

From Boxicity Require Import Dimensions Arrangement.

Inductive variable :=
| Holds (a : arrow) (d : nat)
| EndsFirst (u v : Z) (d : nat).

Definition literal := (bool * variable)%type.
Definition clause := list literal.

(** Why a clause is true. The first six are those of the claim, which the file does not list. *)
Inductive step :=
| Seated (p : nat)
| Separated (p : Z)
| InOrder (p d : nat)
| Oriented (p d : nat)
| Cycle (arrows : list arrow) (d : nat)
| Moved (a : arrow) (is_end : bool) (c : Z) (is_negated : bool) (follows : option arrow) (d : nat)
| Propagated (lemma : clause) (hints : list Z)
| Image (lemma : clause) (source : Z) (word : list nat).

Record refutation := {
  k : nat;
  party : nat;
  sorted : nat;
  exact : bool;
  pairs : list (Z * Z);
  (** With symmetry: the vertices, and each permutation as a list of vertices with their images. *)
  symmetry : option (list Z * list (list (Z * Z)));
  steps : list (Z * step)
}.

Definition same_variable (x y : variable) : bool :=
  match x, y with
  | Holds (p, r) d, Holds (q, s) e => (p =? q) && eqb r s && (d =? e)%nat
  | EndsFirst u v d, EndsFirst w z e => (u =? w) && (v =? z) && (d =? e)%nat
  | _, _ => false
  end.

Lemma same_variable_eq x y : same_variable x y = true -> x = y.
Proof. destruct x as [[]|], y as [[]|]; cbn; try easy; intros H; repeat f_equal; lia. Qed.

(** Any function would be sound here, since a literal that is looked up is compared too. *)
Definition slot (l : literal) : Z :=
  let with_bit (bit : bool) z := if bit then Z.succ_double z else Z.double z in
  with_bit (fst l) match snd l with
  | Holds (p, r) d => with_bit false (with_bit r (Z.shiftl p 6 + Z.of_nat d))
  | EndsFirst u v d => with_bit true (Z.shiftl (Z.shiftl u 28 + v) 6 + Z.of_nat d)
  end.

Definition is_listed (t : table literal) (l : literal) : bool :=
  match find t (slot l) with Some other => eqb (fst l) (fst other) && same_variable (snd l) (snd other) | None => false end.

Definition with_literal (l : literal) (t : table literal) : table literal := add (slot l) l t.
Definition negate (l : literal) : literal := (negb (fst l), snd l).
Definition denial (d : nat) (a : arrow) : literal := (false, Holds a d).

(** Whether the hints reach a conflict, if the listed literals are false. *)
Fixpoint propagate (known : table clause) (falses : table literal) (has_conflict : bool) (hints : list Z) : bool :=
  match hints with
  | [] => has_conflict
  | hint :: hints =>
      match option_map (filter (fun l => negb (is_listed falses l))) (find known hint) with
      | Some [] => propagate known falses true hints
      | Some [l] => propagate known (with_literal (negate l) falses) has_conflict hints
      | _ => false
      end
  end.

Definition value (F : list marked) (x : variable) : bool :=
  match x with
  | Holds (p, r) d => marks (nth d F blank) p r
  | EndsFirst u v d => hi (axis (nth d F blank)) u <=? hi (axis (nth d F blank)) v
  end.

Definition is_true (F : list marked) (l : literal) : bool := eqb (fst l) (value F (snd l)).
Definition satisfies (F : list marked) (c : clause) : Prop := existsb (is_true F) c = true.

Lemma satisfies_by F c l : In l c -> is_true F l = true -> satisfies F c.
Proof. intros. apply existsb_exists. eauto. Qed.

Definition all_false (F : list marked) (t : table literal) : Prop := forall z l, find t z = Some l -> is_true F l = false.

Lemma all_false_with F l t : all_false F t -> is_true F l = false -> all_false F (with_literal l t).
Proof. intros H Hl z other. unfold with_literal. rewrite find_add. destruct (z =? slot l); [congruence|apply H]. Qed.

Lemma propagate_sound F known : (forall z c, find known z = Some c -> satisfies F c) ->
  forall hints falses, all_false F falses -> propagate known falses false hints = false.
Proof.
  intros K. induction hints as [|hint hints IH]; intros falses A; [easy|]. cbn [propagate].
  destruct (find known hint) as [c|] eqn:E; [|easy]. apply K, existsb_exists in E as (l & Hl & T). cbn [option_map].
  assert (H : In l (filter (fun l => negb (is_listed falses l)) c)).
  { apply filter_In. split; [easy|]. apply negb_true_iff, not_true_is_false. unfold is_listed.
    destruct (find falses (slot l)) as [other|] eqn:E; [|easy]. intros [S%eqb_prop V%same_variable_eq]%andb_prop.
    apply A in E. unfold is_true in *. congruence. }
  destruct (filter _ c) as [|only [|]]; try easy. destruct H as [->|[]]. apply IH, all_false_with; [easy|].
  unfold is_true, negate in *. cbn. now destruct (fst l), (value F (snd l)).
Qed.

Definition compose (d : dimension) (f : Z -> Z) : dimension := {| lo v := lo d (f v); hi v := hi d (f v) |}.

Definition preserves (P : problem) (f : Z -> Z) : Prop :=
  forall u v, (meet P u v = true -> meet P (f u) (f v) = true) /\ (apart P u v = true -> apart P (f u) (f v) = true).

Lemma valid_compose P f ds : preserves P f -> valid P ds -> valid P (map (fun d => compose d f) ds).
Proof.
  intros H [S C]. split.
  - apply Forall_map. refine (Forall_impl _ _ S). intros d [N K I]. split; cbn; auto. intros u v M%H. auto.
  - intros u v (d & Hd & A)%H%C%existsb_exists. apply existsb_exists. exists (compose d f). split; [|exact A].
    now apply (in_map (fun d => compose d f)).
Qed.

Section Refutation.
  Variables (P : problem) (R : refutation) (pair_at : Z -> Z * Z) (moves : list (Z -> Z)).
  Notation ends := (ends pair_at).
  Notation is_arrow := (is_arrow P pair_at).
  Notation good := (good P pair_at (exact R)).

  Definition is_symmetric : bool := if symmetry R then true else false.
  Definition first_sorted : nat := if is_symmetric then 1 else party R.

  Definition arranged (F : list marked) : Prop :=
    length F = k R /\ good F /\ seats (party R) F /\ tidy (party R) (sorted R) first_sorted F.

  Definition follows (c : clause) : Prop := forall F, arranged F -> satisfies F c.

  Definition forwards (d upto : nat) : clause :=
    map (fun q => (true, Holds (Z.of_nat q, false) d)) (seq (party R) (upto - party R)).

  (** Whether each arrow's head meets the next one's tail, and the last one's meets [tail]. *)
  Fixpoint alternates (head : Z) (arrows : list arrow) (tail : Z) : bool :=
    match arrows with
    | [] => meet P head tail
    | a :: arrows => meet P head (fst (ends a)) && alternates (snd (ends a)) arrows tail
    end.

  Definition denied (d : nat) (c : clause) : list arrow :=
    flat_map (fun l => match l with (false, Holds a e) => if (d =? e)%nat then [a] else [] | _ => [] end) c.

  Definition apply_word (word : list nat) (v : Z) : Z := fold_left (fun v letter => nth letter moves (fun v => v) v) word v.

  Fixpoint are_images (f : Z * Z -> Z * Z) (sources images : list arrow) : bool :=
    match sources, images with
    | [], [] => true
    | a :: sources, b :: images =>
        is_arrow a && (fst (f (ends a)) =? fst (ends b)) && (snd (f (ends a)) =? snd (ends b)) && are_images f sources images
    | _, _ => false
    end.

  Definition is_image (image source : clause) (word : list nat) : bool :=
    let d := match image with (_, Holds _ d) :: _ => d | _ => O end in
    let moved pair := (apply_word word (fst pair), apply_word word (snd pair)) in
    let '(sources, images) := (denied 0 source, denied d image) in
    is_symmetric && (d <? k R)%nat && (length sources =? length source)%nat && (length images =? length image)%nat &&
    (are_images moved sources images || two_way P && are_images (fun pair => swap (moved pair)) sources images).

  Definition only_if (holds : bool) (c : clause) : option clause := if holds then Some c else None.

  Definition is_sorted_pair (p : nat) : bool := (party R <=? p)%nat && (p <? sorted R)%nat.

  Definition moved_clause a (is_end : bool) c (is_negated : bool) (conclusion : option arrow) d : option clause :=
    let '(u, v) := ends a in
    let '(early, late, (tail, head)) := if is_end then (v, c, (u, c)) else (c, u, (c, v)) in
    let unless := [denial d a; if is_negated then (true, EndsFirst late early d) else (false, EndsFirst early late d)] in
    let may_move := two_way P && (proper P || negb is_end) in
    match conclusion with
    | None => only_if (may_move && meet P tail head) unless
    | Some b => only_if (may_move && exact R && is_arrow b && (fst (ends b) =? tail) && (snd (ends b) =? head))
                  (unless ++ [(true, Holds b d)])
    end.

  (** The clause of a step, if the step is right. *)
  Definition derive (known : table clause) (s : step) : option clause :=
    match s with
    | Seated p => only_if (p <? party R)%nat [(true, Holds (Z.of_nat p, false) p)]
    | Separated p => only_if (is_apart P (pair_at p))
        (flat_map (fun d => map (fun r => (true, Holds (p, r) d)) (if two_way P then [false; true] else [false])) (seq 0 (k R)))
    | InOrder p d => only_if (is_sorted_pair p && (first_sorted <=? d)%nat)
        (denial (S d) (Z.of_nat p, false) :: forwards d (if exact R then S p else p))
    | Oriented p d => only_if (is_sorted_pair p && (first_sorted <=? d)%nat) (denial d (Z.of_nat p, true) :: forwards d p)
    | Cycle [] _ => None
    | Cycle (a :: arrows) d => only_if (alternates (snd (ends a)) arrows (fst (ends a))) (map (denial d) (a :: arrows))
    | Moved a is_end c is_negated conclusion d => moved_clause a is_end c is_negated conclusion d
    | Propagated lemma hints => only_if (propagate known (fold_right with_literal empty lemma) false hints) lemma
    | Image lemma source word => match find known source with Some c => only_if (is_image lemma c word) lemma | None => None end
    end.

  (** Whether the steps are right, and the last gives the empty clause. *)
  Fixpoint refutes (known : table clause) (todo : list (Z * step)) : bool :=
    match todo with
    | [] => false
    | (number, s) :: todo =>
        match derive known s, todo with
        | Some [], [] => true
        | Some c, _ => refutes (add number c known) todo
        | None, _ => false
        end
    end.

  Definition has_party : bool :=
    (negb is_symmetric || (party R =? 0)%nat) &&
    forallb (fun q => is_apart P (pair_at (Z.of_nat q)) &&
      forallb (fun p => rivals P (pair_at (Z.of_nat p)) (pair_at (Z.of_nat q))) (seq 0 q)) (seq 0 (party R)).

  Hypothesis Hparty : has_party = true.
  Hypothesis Hmoves : Forall (preserves P) moves.

  Lemma only_if_spec holds c result : only_if holds c = Some result -> holds = true /\ result = c.
  Proof. now destruct holds; intros [= <-]. Qed.

  Lemma marked_holds F p r d : good F -> marks (nth d F blank) p r = true ->
    sound P (axis (nth d F blank)) /\ hi (axis (nth d F blank)) (fst (ends (p, r))) < lo (axis (nth d F blank)) (snd (ends (p, r))).
  Proof.
    intros G H. destruct (well_marked_nth _ _ _ F d G (marked_in_range _ _ _ _ H)) as [S M _].
    split; [easy|]. now apply M, andb_prop, proj2, Z.ltb_lt in H.
  Qed.

  Lemma denials F d arrows : satisfies F (map (denial d) arrows) \/
    Forall (fun a => marks (nth d F blank) (fst a) (snd a) = true) arrows.
  Proof.
    unfold satisfies. induction arrows as [|[p r] arrows [IH|IH]]; cbn [map existsb]; [now right|left; rewrite IH; apply orb_true_r|].
    unfold is_true at 1. cbn. destruct (marks (nth d F blank) p r) eqn:E; auto.
  Qed.

  Lemma forwards_true F d upto q : (party R <= q < upto)%nat -> marks (nth d F blank) (Z.of_nat q) false = true ->
    satisfies F (forwards d upto).
  Proof.
    intros Hq H. apply satisfies_by with (true, Holds (Z.of_nat q, false) d); [|unfold is_true; cbn; now rewrite H].
    apply (in_map (fun q => (true, Holds (Z.of_nat q, false) d))), in_seq. clear - Hq. lia.
  Qed.

  Lemma unless_marked F d p r c : (marks (nth d F blank) p r = true -> satisfies F c) -> satisfies F (denial d (p, r) :: c).
  Proof. unfold satisfies. cbn [existsb]. unfold is_true at 2. cbn. destruct (marks _ p r); auto. Qed.

  Lemma count_two (f : marked -> bool) F : forall i, (S i < length F)%nat ->
    Z.b2z (f (nth i F blank)) + Z.b2z (f (nth (S i) F blank)) <= count f F.
  Proof.
    clear. induction F as [|x F IH]; intros [|i] H; cbn [length] in H; try lia.
    - destruct F as [|y F]; cbn [length nth count] in *; [|pose proof (count_bounds f F)]; lia.
    - specialize (IH i). cbn [nth count] in *. lia.
  Qed.

  Lemma in_order_follows p d : is_sorted_pair p && (first_sorted <=? d)%nat = true ->
    follows (denial (S d) (Z.of_nat p, false) :: forwards d (if exact R then S p else p)).
  Proof.
    clear. unfold is_sorted_pair. intros H F (_ & G & _ & T). apply unless_marked. intros M.
    pose proof (marked_in_range _ _ _ _ M) as L. assert (K := key_le (party R) (sorted R) _ p _ ltac:(lia) M).
    destruct (T d) as [A B]; [lia|]. specialize (B L). specialize (A ltac:(lia)).
    assert (K' := key_le (party R) (sorted R) (nth d F blank)). set (q := key _ _ (nth d F blank)) in *.
    assert (party R <= q)%nat by apply first_marked_spec. apply forwards_true with q; [|easy].
    destruct (exact R) eqn:X; [lia|]. enough (q <> p) by lia. intros E. rewrite E in A.
    pose proof (one_witness _ _ _ F G eq_refl (Z.of_nat p)). pose proof (count_two (marks_pair (Z.of_nat p)) F d L) as C.
    unfold marks_pair at 1 2 in C. rewrite A, M in C. cbn in C. lia.
  Qed.

  Lemma oriented_follows p d : is_sorted_pair p && (first_sorted <=? d)%nat = true ->
    follows (denial d (Z.of_nat p, true) :: forwards d p).
  Proof.
    clear. unfold is_sorted_pair. intros H F (_ & G & _ & T). apply unless_marked. intros M.
    pose proof (marked_in_range _ _ _ _ M) as L. assert (K := key_le (party R) (sorted R) _ p _ ltac:(lia) M).
    destruct (T d) as [A _]; [lia|]. specialize (A ltac:(lia)). set (q := key _ _ (nth d F blank)) in *.
    apply forwards_true with q; [|easy]. enough (q <> p) by lia. intros E. rewrite E in A.
    destruct (well_marked_nth _ _ _ F d G L) as [S Hold _]. pose proof (one_direction P pair_at _ (Z.of_nat p) S) as O.
    now rewrite !Hold in O.
  Qed.

  Lemma separated_follows p : is_apart P (pair_at p) = true -> follows
    (flat_map (fun d => map (fun r => (true, Holds (p, r) d)) (if two_way P then [false; true] else [false])) (seq 0 (k R))).
  Proof.
    clear. intros A F (Len & G & _). apply (all_witnessed _ _ _ F G), Z.leb_le in A. rewrite <- count_existsb in A.
    apply existsb_exists in A as (x & (d & Hd & <-)%(In_nth _ _ blank) & M).
    assert (exists r, marks (nth d F blank) p r = true) as [r Hr] by (apply orb_prop in M as [|]; eauto).
    apply satisfies_by with (true, Holds (p, r) d); [|unfold is_true; cbn; now rewrite Hr].
    apply in_flat_map. exists d. split; [apply in_seq; lia|].
    apply (marks_hold _ _ _ _ (well_marked_nth _ _ _ F d G Hd)) in Hr. unfold holds, Arrangement.is_arrow in Hr.
    destruct (two_way P), r; cbn in *; auto. lia.
  Qed.

  Lemma cycle_follows a arrows d : alternates (snd (ends a)) arrows (fst (ends a)) = true -> follows (map (denial d) (a :: arrows)).
  Proof.
    clear. intros A F (_ & G & _). destruct (denials F d (a :: arrows)) as [|[M Ms]%Forall_cons_iff]; [easy|exfalso].
    destruct a as [p r]. destruct (marked_holds F p r d G M) as [S L]. revert A L. generalize (snd (ends (p, r))).
    induction Ms as [|[q s] arrows Mq _ IH]; cbn [alternates]; intros head.
    - intros A%(keeps P _ S). lia.
    - intros [A%(keeps P _ S) B]%andb_prop L. apply (IH _ B). pose proof (proj2 (marked_holds F q s d G Mq)). lia.
  Qed.

  Lemma moved_follows a is_end c is_negated conclusion d result :
    moved_clause a is_end c is_negated conclusion d = Some result -> follows result.
  Proof.
    clear. destruct a as [p r]. unfold moved_clause. intros H F (_ & G & _).
    pose proof (marked_holds F p r d G) as M. destruct (ends (p, r)) as [u v]. cbn [fst snd] in M.
    set (x := nth d F blank) in *.
    assert (E : exists early late tail head, (if is_end then (v, c, (u, c)) else (c, u, (c, v))) = (early, late, (tail, head)) /\
      (proper P || negb is_end = true -> marks x p r = true -> hi (axis x) early <= hi (axis x) late -> hi (axis x) tail < lo (axis x) head)).
    { destruct is_end; do 4 eexists; (split; [reflexivity|]); intros Q [S L]%M; [pose proof (in_step P _ S ltac:(lia) v c)|]; lia. }
    destruct E as (early & late & tail & head & E & B). rewrite E in H. clear E.
    assert (U : forall rest, (marks x p r = true -> hi (axis x) early <= hi (axis x) late -> satisfies F rest) ->
      satisfies F ([denial d (p, r); if is_negated then (true, EndsFirst late early d) else (false, EndsFirst early late d)] ++ rest)).
    { intros rest Hrest. apply unless_marked. intros Mx. specialize (Hrest Mx). unfold satisfies in *. cbn [app existsb].
      unfold is_true at 1. destruct is_negated; cbn [fst snd value]; fold x; destruct (Z.leb_spec (hi (axis x) early) (hi (axis x) late));
        try (rewrite Hrest by easy; apply orb_true_r); [rewrite (proj2 (Z.leb_le _ _)) by lia|]; reflexivity. }
    destruct conclusion as [[q s]|]; apply only_if_spec in H as [H ->]; unpack.
    - apply U. intros Mx L. unfold satisfies, is_true. cbn [existsb fst snd value].
      rewrite (marks_all _ _ _ _ (well_marked_nth _ _ _ F d G (marked_in_range _ _ _ _ Mx))); auto.
      unfold holds, before. fold x. replace (fst (ends (q, s))) with tail by lia. replace (snd (ends (q, s))) with head by lia. lia.
    - apply (U []). intros Mx L. destruct (M Mx) as [S _]. pose proof (keeps P _ S tail head). lia.
  Qed.

  (** With symmetry, any dimension of any valid boxes can stand first, with all its arrows marked. *)
  Lemma arrange ds : valid P ds -> length ds = k R -> exists F, arranged F /\
    (is_symmetric = true -> forall d, hd_error ds = Some d -> forall p r, holds P pair_at d (p, r) = true -> marks (nth 0 F blank) p r = true).
  Proof.
    clear Hmoves. intros G%(mark_good P pair_at (exact R)) Len. set (F := mark _ _ _ _ ds) in G.
    assert (LF : length F = k R) by (unfold F; now rewrite <- (map_length axis), mark_axes).
    apply andb_prop in Hparty as [Z0 Rivals]. unfold arranged, first_sorted. destruct is_symmetric.
    - destruct (sort_from P pair_at (exact R) (party R) (sorted R) 1 F) as (F' & Sim & T & E); [apply G|]. exists F'.
      split; [split; [|split; [|split]]|]; auto.
      + now rewrite (similar_length _ _ _ Sim).
      + exact (similar_good _ _ _ _ _ Sim G).
      + intros p Hp. lia.
      + intros _ d H p r Hd. rewrite E by auto. destruct ds; [easy|]. injection H as ->. unfold F. cbn [mark nth marks]. lia.
    - destruct (seat_party P pair_at (exact R) (party R) F G) as (fixed & rest & Sim & L & Seats).
      { intros q Hq. rewrite forallb_forall in Rivals. specialize (Rivals q ltac:(apply in_seq; lia)). unpack.
        split; [easy|]. intros p Hp. apply H0, in_seq. lia. }
      pose proof (similar_good _ _ _ _ _ Sim G) as G'.
      destruct (sort_from P pair_at (exact R) (party R) (sorted R) (party R) (fixed ++ rest)) as (F' & Sim' & T & E); [apply G'|].
      exists F'. split; [split; [|split; [|split]]|]; try easy.
      + now rewrite (similar_length _ _ _ Sim'), (similar_length _ _ _ Sim).
      + exact (similar_good _ _ _ _ _ Sim' G').
      + intros p Hp. rewrite E, app_nth1 by lia. auto.
  Qed.

  Lemma denied_spec d c : length (denied d c) = length c -> c = map (denial d) (denied d c).
  Proof.
    clear. enough ((length (denied d c) <= length c)%nat /\ (length (denied d c) = length c -> c = map (denial d) (denied d c))) by tauto.
    induction c as [|[[] [a e|]] c [L IH]]; [easy|..]; cbn [denied flat_map app length]; fold (denied d c); try lia.
    destruct (Nat.eqb_spec d e) as [<-|]; cbn [app length map]; [|lia]. split; [lia|]. intros [= E%IH]. now rewrite <- E.
  Qed.

  (** A clause that only denies arrows of dimension 0 is true of every dimension of all valid boxes. *)
  Lemma forbidden arrows ds d : is_symmetric = true -> follows (map (denial 0) arrows) ->
    valid P (d :: ds) -> length (d :: ds) = k R -> ~ Forall (fun a => holds P pair_at d a = true) arrows.
  Proof.
    intros Sym H V Len A. destruct (arrange _ V Len) as (F & HF%H & M). specialize (M Sym d eq_refl).
    apply existsb_exists in HF as (l & ([p r] & <- & Hin)%in_map_iff & T). rewrite Forall_forall in A.
    unfold is_true in T. cbn in T. now rewrite (M p r (A _ Hin)) in T.
  Qed.

  Lemma word_preserves word : preserves P (apply_word word).
  Proof.
    clear Hparty. induction word as [|letter word IH]; intros u v; [easy|]. cbn [apply_word fold_left].
    assert (H : preserves P (nth letter moves (fun v => v))).
    { destruct (nth_in_or_default letter moves (fun v => v)) as [| ->]; [|easy]. now apply (proj1 (Forall_forall _ _) Hmoves). }
    split; intros A%H; now apply IH.
  Qed.

  Lemma images_hold F d f (e : dimension) : good F ->
    (forall pair, hi (axis (nth d F blank)) (fst (f pair)) < lo (axis (nth d F blank)) (snd (f pair)) -> hi e (fst pair) < lo e (snd pair)) ->
    forall images, Forall (fun a => marks (nth d F blank) (fst a) (snd a) = true) images ->
    forall sources, are_images f sources images = true -> Forall (fun a => holds P pair_at e a = true) sources.
  Proof.
    clear. intros G H. induction 1 as [|[p r] images M _ IH]; intros [|a sources]; cbn [are_images]; try easy.
    intros [[[A E1%Z.eqb_eq]%andb_prop E2%Z.eqb_eq]%andb_prop B]%andb_prop. constructor; [|auto].
    unfold holds. rewrite A. apply Z.ltb_lt, H. rewrite E1, E2. now apply marked_holds.
  Qed.

  Lemma image_follows image source word : follows source -> is_image image source word = true -> follows image.
  Proof.
    unfold is_image. generalize (match image with (_, Holds _ d) :: _ => d | _ => O end). intros d Hsource.
    intros [[[[Sym D%Nat.ltb_lt]%andb_prop E0%Nat.eqb_eq%denied_spec]%andb_prop E%Nat.eqb_eq%denied_spec]%andb_prop H]%andb_prop.
    intros F (Len & G & _). rewrite E. rewrite E0 in Hsource. destruct (denials F d (denied d image)) as [|M]; [easy|exfalso].
    rewrite <- Len in D. destruct (nth_split F blank D) as (l1 & l2 & Split & _). set (x := nth d F blank) in *.
    assert (Refute : forall y, similar P F (y :: l1 ++ l2) ->
      ~ Forall (fun a => holds P pair_at (compose (axis y) (apply_word word)) a = true) (denied 0 source)).
    { intros y Sim. pose proof (similar_good _ _ _ _ _ Sim G) as V%good_valid%(valid_compose _ _ _ (word_preserves word)).
      rewrite !map_cons in V. apply (forbidden _ _ _ Sym Hsource V).
      cbn [length]. rewrite !map_length, <- Len. exact (similar_length _ _ _ Sim). }
    assert (Sim : similar P F (x :: l1 ++ l2)) by (rewrite Split at 1; apply by_swaps, Permutation_sym, Permutation_middle).
    apply orb_prop in H as [H|[W H]%andb_prop].
    - apply (Refute x Sim). refine (images_hold F d _ _ G _ _ M _ H). easy.
    - apply (Refute _ (by_steps _ _ _ _ Sim (by_flip _ _ _))). refine (images_hold F d _ _ G _ _ M _ H).
      unfold flip. rewrite W. fold x. cbn. intros pair. apply Z.opp_lt_mono.
  Qed.

  Lemma derive_follows known s c : (forall z c, find known z = Some c -> follows c) -> derive known s = Some c -> follows c.
  Proof.
    intros K. destruct s as [p|p|p d|p d|[|a arrows] d|a is_end v is_negated conclusion d|lemma hints|lemma source word]; cbn [derive];
      try easy; [..|destruct (find known source) eqn:E; [|easy]]; try intros [H ->]%only_if_spec.
    - intros F (_ & _ & Seats & _). unfold satisfies, is_true. cbn. now rewrite Seats by now apply Nat.ltb_lt.
    - now apply separated_follows.
    - now apply in_order_follows.
    - now apply oriented_follows.
    - now apply cycle_follows.
    - apply moved_follows.
    - intros F A. apply not_false_is_true. intros N. rewrite (propagate_sound F) in H; [easy|intros z c Hc; now apply (K z)|].
      clear - N. induction lemma as [|l lemma IH]; [intros z l; cbn [fold_right]; now rewrite find_empty|].
      apply orb_false_elim in N as []. apply all_false_with; auto.
    - eauto using image_follows.
  Qed.

  Lemma refutes_sound todo : forall known, (forall z c, find known z = Some c -> follows c) -> refutes known todo = true -> follows [].
  Proof.
    induction todo as [|[number s] todo IH]; intros known K; [easy|]. cbn [refutes].
    destruct (derive known s) as [c|] eqn:E; [|easy]. apply (derive_follows _ _ _ K) in E.
    destruct c; [easy|]. apply IH. intros z other. rewrite find_add. destruct (z =? number); [now intros [= <-]|apply K].
  Qed.

  Lemma refutation_needs : refutes empty (steps R) = true -> needs P (Z.of_nat (k R) + 1).
  Proof.
    intros H ds [S C]. apply refutes_sound in H; [|intros z c; now rewrite find_empty].
    destruct (le_lt_dec (length ds) (k R)) as [L|L]; [exfalso|clear - L; unfold len; lia].
    destruct (arrange (ds ++ repeat flat (k R - length ds))) as (F & A%H & _); [split| |easy].
    - apply Forall_app. split; [easy|]. apply Forall_forall. intros d ->%repeat_spec. apply sound_flat.
    - intros u v A%C. now rewrite existsb_app, A.
    - rewrite app_length, repeat_length. clear - L. lia.
  Qed.
End Refutation.

Definition is_automorphism (P : problem) (vertices : list Z) (f : Z -> Z) : bool :=
  all_pairs (fun u v => implb (meet P u v) (meet P (f u) (f v)) && implb (apart P u v) (apart P (f u) (f v))) vertices vertices.

Definition check_refutation (P : problem) (R : refutation) : bool :=
  let pair_at := get (table_of (numbered 0 (pairs R))) (0, 0) in
  let holds Q moves := has_party Q R pair_at && refutes Q R pair_at moves empty (steps R) in
  match symmetry R with
  | None => holds P []
  | Some (vertices, permutations) =>
      let Q := restrict P (member (set_of vertices)) in
      let moves := map (fun images => get images 0) (map table_of permutations) in
      forallb (is_automorphism Q vertices) moves && holds Q moves
  end.

Theorem refutation_sound P R : check_refutation P R = true -> needs P (Z.of_nat (k R) + 1).
Proof.
  unfold check_refutation. destruct (symmetry R) as [[vertices permutations]|].
  - intros [A [B C]%andb_prop]%andb_prop ds V%(valid_restrict _ (member (set_of vertices))).
    refine (refutation_needs _ _ _ _ B _ C ds V). apply Forall_forall. intros f Hf u v.
    rewrite forallb_forall in A. pose proof (all_pairs_spec _ _ _ (A f Hf) u v) as H. rewrite <- !member_set_of in H.
    clear - H. cbn [restrict meet apart] in *. lia.
  - intros [B C]%andb_prop. exact (refutation_needs _ _ _ _ B (Forall_nil _) C).
Qed.
