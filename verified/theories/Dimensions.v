(** What every rule of proof speaks of: demands on pairs of vertices, and dimensions with integer ends that meet them. *)

From Boxicity Require Export Basics.

(** [two_way] is false for a partial order. There u meets v if u <= v, and is apart from v if some linear order must
    have u first. [proper] is true for cubes, whose intervals begin in the order in which they end. *)
Record problem := { meet : Z -> Z -> bool; apart : Z -> Z -> bool; two_way : bool; proper : bool }.

Record dimension := { lo : Z -> Z; hi : Z -> Z }.

Definition before (d : dimension) (u v : Z) : bool := hi d u <? lo d v.
Definition flat : dimension := {| lo _ := 0; hi _ := 0 |}.
Definition mirror (d : dimension) : dimension := {| lo v := - hi d v; hi v := - lo d v |}.
Definition swap (pair : Z * Z) : Z * Z := (snd pair, fst pair).
Definition div_up (n m : Z) : Z := (n + m - 1) / m.

Section Problem.
  Variable P : problem.

  Record sound (d : dimension) : Prop := {
    nonempty : forall v, lo d v <= hi d v;
    keeps : forall u v, meet P u v = true -> lo d u <= hi d v /\ (two_way P = true -> lo d v <= hi d u);
    in_step : proper P = true -> forall u v, hi d u <= hi d v <-> lo d u <= lo d v
  }.

  Definition separates (d : dimension) (u v : Z) : bool := before d u v || two_way P && before d v u.

  Definition covers (ds : list dimension) : Prop :=
    forall u v, apart P u v = true -> existsb (fun d => separates d u v) ds = true.

  Definition valid (ds : list dimension) : Prop := Forall sound ds /\ covers ds.

  Definition needs (bound : Z) : Prop := forall ds, valid ds -> bound <= len ds.

  Lemma sound_flat : sound flat.
  Proof. split; cbn; lia. Qed.

  Lemma sound_mirror d : two_way P = true -> sound d -> sound (mirror d).
  Proof.
    intros W [N K I]. split; cbn.
    - intros v. specialize (N v). lia.
    - intros u v H. apply K in H. lia.
    - intros H u v. specialize (I H v u). lia.
  Qed.

  Definition is_apart (pair : Z * Z) : bool := apart P (fst pair) (snd pair).
  Definition splits (d : dimension) (pair : Z * Z) : bool := separates d (fst pair) (snd pair).
  Definition crossed (p q : Z * Z) : bool := meet P (snd p) (fst q) && meet P (snd q) (fst p).
  Definition rivals (p q : Z * Z) : bool := crossed p q && (negb (two_way P) || crossed p (swap q)).

  Lemma crossed_spec d p q : sound d -> crossed p q = true ->
    before d (fst p) (snd p) && before d (fst q) (snd q) = false /\
    two_way P && before d (snd p) (fst p) && before d (snd q) (fst q) = false.
  Proof. intros S [A%(keeps d S) B%(keeps d S)]%andb_prop. unfold before. lia. Qed.

  Lemma rivals_spec d p q : sound d -> rivals p q = true -> splits d p && splits d q = false.
  Proof.
    intros S [A%(crossed_spec d _ _ S) B]%andb_prop. unfold splits, separates. destruct (two_way P) eqn:W; [|lia].
    apply (crossed_spec d _ _ S) in B. rewrite W in B. cbn in B. lia.
  Qed.

  (** If no dimension separates more than [most] of some pairs that are apart, there must be enough to go round. *)
  Lemma needs_by_counting {A} (pair_of : A -> Z * Z) items most :
    0 < most -> forallb (fun x => is_apart (pair_of x)) items = true ->
    (forall d, sound d -> count (fun x => splits d (pair_of x)) items <= most) -> needs (div_up (len items) most).
  Proof.
    intros Hmost Hapart Hcount ds [S C].
    assert (H : count (fun x => existsb (fun d => splits d (pair_of x)) ds) items <= most * len ds).
    { clear C Hapart. induction S as [|d ds Sd _ IH]; cbn [existsb].
      - clear. unfold len. induction items; cbn in *; lia.
      - specialize (Hcount d Sd). replace (len (d :: ds)) with (1 + len ds) by (unfold len; cbn [length]; lia).
        rewrite Z.mul_add_distr_l, Z.mul_1_r. eapply Z.le_trans; [|apply (Z.add_le_mono _ _ _ _ Hcount IH)].
        clear. induction items; cbn [count]; lia. }
    assert (E : count (fun x => existsb (fun d => splits d (pair_of x)) ds) items = len items).
    { clear H Hcount. induction items as [|x items IH]; [easy|]. cbn in Hapart. apply andb_prop in Hapart as [Hx Hrest].
      cbn [count]. rewrite IH by easy. unfold splits. rewrite (C _ _ Hx). unfold len. cbn [length]. lia. }
    apply Z.lt_succ_r, Z.div_lt_upper_bound; lia.
  Qed.

  Lemma valid_first_two ds : valid ds -> len ds <= 2 ->
    sound (nth 0 ds flat) /\ sound (nth 1 ds flat) /\
    forall u v, apart P u v = true -> separates (nth 0 ds flat) u v || separates (nth 1 ds flat) u v = true.
  Proof.
    intros [S C] H. assert (forall i, sound (nth i ds flat)).
    { intros i. rewrite Forall_forall in S. destruct (nth_in_or_default i ds flat) as [| ->]; auto using sound_flat. }
    split; [easy|]. split; [easy|]. intros u v A%C. unfold len in H.
    destruct ds as [|d [|e [|]]]; cbn [existsb nth length] in *; lia.
  Qed.

  Lemma needs_two : (forall d, sound d -> (forall u v, apart P u v = true -> separates d u v = true) -> False) -> needs 2.
  Proof.
    intros H [|d [|e ds]] [S C]; [exfalso..|unfold len; cbn [length]; lia].
    - apply (H flat sound_flat). now intros u v A%C.
    - apply (H d (Forall_inv S)). intros u v A%C. cbn in A. lia.
  Qed.

  (** Whether [first :: rest] is a walk that ends at [last]. *)
  Fixpoint is_walk (first : Z) (rest : list Z) (last : Z) : bool :=
    match rest with [] => first =? last | next :: rest => meet P first next && is_walk next rest last end.
End Problem.

(** The demands among some of the vertices. *)
Definition restrict (P : problem) (inside : Z -> bool) : problem := {|
  meet u v := inside u && inside v && meet P u v;
  apart u v := inside u && inside v && apart P u v;
  two_way := two_way P;
  proper := proper P
|}.

Lemma sound_restrict P inside d : sound P d -> sound (restrict P inside) d.
Proof. intros [N K I]. split; auto. cbn. intros u v H. unpack. auto. Qed.

Lemma valid_restrict P inside ds : valid P ds -> valid (restrict P inside) ds.
Proof.
  intros [S C]. split; [exact (Forall_impl _ (sound_restrict P inside) S)|].
  intros u v H. cbn in H. unpack. now apply C.
Qed.
