(** * Vectors, and the functionals that test them

    A functional gives an integer for each v^e·x. Two vectors are equal just when every functional
    takes one value on both. So linear algebra becomes integer arithmetic, which [lia] decides. *)

From Coq Require Export Lia Morphisms Setoid.
From GoodmanWenzl Require Import Spec.

Definition functional := Z -> list Z -> Z.

Fixpoint value (phi : functional) (V : vector) : Z :=
  match V with [] => 0 | c ·v^ e · x :: rest => c * phi e x + value phi rest end.

(** The functional that reads the coefficient of v^e·x. *)
Definition delta (x : list Z) (e : Z) : functional :=
  fun n y => if list_eq_dec Z.eq_dec y x then if n =? e then 1 else 0 else 0.

Definition minus (V W : vector) : vector := V ++ times (-1) 0 W.

(** As [supported], for a property of the exponent too. *)
Definition every (P : Z -> list Z -> Prop) (V : vector) :=
  forall x e, coefficient V x e <> 0 -> P e x.

(** Split on each comparison of integers in the goal, and drop the impossible cases. *)
Ltac compare_all :=
  repeat (match goal with
          | |- context [?a =? ?b] => destruct (Z.eqb_spec a b)
          | |- context [?a <? ?b] => destruct (Z.ltb_spec a b)
          | |- context [?a <=? ?b] => destruct (Z.leb_spec a b)
          end; try (exfalso; lia)).

(** [lia] takes h (a + 1 - 1) and h a for unrelated unknowns. [lia_on2 h] first identifies the
    values of a function h of two arguments wherever the arguments are equal as polynomials. *)
Ltac identify find :=
  repeat find ltac:(fun t =>
    repeat find ltac:(fun u =>
      tryif constr_eq t u then fail else replace u with t by (f_equal; ring));
    generalize t; intro).
Ltac lia_on2 h :=
  identify ltac:(fun k => match goal with |- context [h ?e ?a] => k (h e a) end); lia.
Ltac lia_on3 h :=
  identify ltac:(fun k => match goal with |- context [h ?e ?a ?b] => k (h e a b) end); lia.

(** ** Values *)

Lemma value_ext phi psi V : (forall e x, phi e x = psi e x) -> value phi V = value psi V.
Proof. intros H. induction V as [|[c e x] V IH]; cbn [value]; congruence. Qed.

Lemma value_ext_in phi psi V :
  (forall c e x, In (c ·v^ e · x) V -> phi e x = psi e x) -> value phi V = value psi V.
Proof.
  induction V as [|[c e x] V IH]; intros H; cbn [value]; [easy|].
  rewrite (H c), IH; eauto with datatypes.
Qed.

Lemma value_0 V : value (fun _ _ => 0) V = 0.
Proof. induction V as [|[c e x] V IH]; cbn [value]; lia. Qed.

Lemma value_add phi psi V : value (fun e x => phi e x + psi e x) V = value phi V + value psi V.
Proof. induction V as [|[c e x] V IH]; cbn [value]; lia. Qed.

Lemma value_mul d phi V : value (fun e x => d * phi e x) V = d * value phi V.
Proof. induction V as [|[c e x] V IH]; cbn [value]; lia. Qed.

Lemma value_app phi V W : value phi (V ++ W) = value phi V + value phi W.
Proof. induction V as [|[c e x] V IH]; cbn [value app]; lia. Qed.

Lemma value_basis phi x : value phi (basis x) = phi 0 x.
Proof. cbn [value basis]. lia. Qed.

Lemma value_times phi c e V : value phi (times c e V) = c * value (fun n => phi (e + n)) V.
Proof. unfold times. induction V as [|[d n x] V IH]; cbn [value map]; lia. Qed.

Lemma value_minus phi V W : value phi (minus V W) = value phi V - value phi W.
Proof.
  unfold minus. rewrite value_app, value_times. change (fun n => phi (0 + n)) with phi. lia.
Qed.

Lemma value_rename phi g V : value phi (rename g V) = value (fun e x => phi e (g x)) V.
Proof. unfold rename. induction V as [|[d n x] V IH]; cbn [value map]; lia. Qed.

Lemma value_linear phi T V :
  value phi (linear T V) = value (fun e x => value (fun n => phi (e + n)) (T x)) V.
Proof.
  unfold linear. induction V as [|[d n x] V IH]; cbn [value flat_map]; [easy|].
  now rewrite value_app, value_times, IH.
Qed.

(** The terms whose exponent and tuple pass a test. *)
Definition select (test : Z -> list Z -> bool) (V : vector) : vector :=
  filter (fun '(_ ·v^ e · x) => test e x) V.

Lemma value_select phi test V :
  value phi (select test V) = value (fun e x => if test e x then phi e x else 0) V.
Proof.
  unfold select. induction V as [|[d n x] V IH]; cbn [value filter]; [easy|].
  destruct (test n x); cbn [value]; lia.
Qed.

#[export] Hint Rewrite value_app value_basis value_times value_minus value_rename value_linear
  value_select : value.

(** ** Coefficients *)

Lemma coefficient_value V x e : coefficient V x e = value (delta x e) V.
Proof.
  induction V as [|[c n y] V IH]; cbn [value coefficient]; [easy|]. rewrite IH. unfold delta.
  destruct (list_eq_dec _ y x), (n =? e); lia.
Qed.

Lemma delta_cases x e n y :
  (y = x /\ n = e /\ delta x e n y = 1) \/ ((y <> x \/ n <> e) /\ delta x e n y = 0).
Proof. unfold delta. destruct (list_eq_dec _ y x), (Z.eqb_spec n e); tauto. Qed.

(** Split on each value of [delta] in the goal. *)
Ltac delta_all :=
  repeat match goal with |- context [delta ?x ?e ?n ?y] =>
    let E := fresh in destruct (delta_cases x e n y) as [(? & ? & E)|[[?|?] E]]; rewrite E; clear E
  end.

Lemma coefficient_app V W x e : coefficient (V ++ W) x e = coefficient V x e + coefficient W x e.
Proof. now rewrite !coefficient_value, value_app. Qed.

Lemma coefficient_minus V W x e :
  coefficient (minus V W) x e = coefficient V x e - coefficient W x e.
Proof. now rewrite !coefficient_value, value_minus. Qed.

Lemma coefficient_basis y x e : coefficient (basis y) x e = delta x e 0 y.
Proof. now rewrite coefficient_value, value_basis. Qed.

Lemma coefficient_times c n V x e : coefficient (times c n V) x e = c * coefficient V x (e - n).
Proof.
  rewrite !coefficient_value, value_times. f_equal. apply value_ext. intros d y.
  delta_all; congruence || lia.
Qed.

Lemma coefficient_select test V x e :
  coefficient (select test V) x e = if test e x then coefficient V x e else 0.
Proof.
  transitivity (Z.b2z (test e x) * coefficient V x e); [|destruct (test e x); cbn [Z.b2z]; lia].
  rewrite !coefficient_value, value_select, <- value_mul. apply value_ext. intros n y.
  delta_all; subst; repeat destruct (test _ _); reflexivity.
Qed.

(** A value that is not 0 comes from some term that does not cancel. *)
Lemma value_witness phi V : value phi V <> 0 -> exists x e, coefficient V x e <> 0 /\ phi e x <> 0.
Proof.
  enough (H : forall K phi, (forall c e x, In (c ·v^ e · x) V -> In (c ·v^ e · x) K \/ phi e x = 0)
    -> value phi V <> 0 -> exists x e, coefficient V x e <> 0 /\ phi e x <> 0) by (apply (H V);
      auto).
  clear phi. induction K as [|[c e x] K IH]; intros phi HK Hv.
  - destruct Hv. rewrite <- (value_0 V) at 1. apply value_ext_in. intros c e x H.
    now destruct (HK c e x H).
  - destruct (Z.eq_dec (phi e x * coefficient V x e) 0) as [E|E]; [|exists x, e; nia].
    destruct (IH (fun n y => phi n y + - phi e x * delta x e n y)) as (y & n & Hy & Hn).
    + intros d n y H. destruct (HK d n y H) as [[[= -> -> ->]|]|]; auto;
        right; delta_all; subst; congruence || lia.
    + rewrite value_add, value_mul, <- coefficient_value. lia.
    + exists y, n. split; [easy|]. revert Hn. delta_all; subst; lia.
Qed.

(** Only the values of a functional on the terms that do not cancel matter. *)
Lemma value_on phi psi V : every (fun e x => phi e x = psi e x) V -> value phi V = value psi V.
Proof.
  intros H. destruct (Z.eq_dec (value (fun e x => phi e x + -1 * psi e x) V) 0) as [E|E].
  - rewrite value_add, value_mul in E. lia.
  - apply value_witness in E as (x & e & Hx & E). apply H in Hx. lia.
Qed.

Lemma value_vanishes phi V : every (fun e x => phi e x = 0) V -> value phi V = 0.
Proof. intros H. rewrite (value_on _ (fun _ _ => 0)) by exact H. apply value_0. Qed.

Lemma equal_value V W phi : V == W -> value phi V = value phi W.
Proof.
  intros H. enough (E : value phi (minus V W) = 0) by (rewrite value_minus in E; lia).
  apply value_vanishes. intros x e. rewrite coefficient_minus, H. lia.
Qed.

Lemma value_equal V W : (forall phi, value phi V = value phi W) -> V == W.
Proof. intros H x e. now rewrite !coefficient_value. Qed.

Lemma coefficient_in V x e : coefficient V x e <> 0 -> exists c, In (c ·v^ e · x) V.
Proof.
  induction V as [|[c n y] V IH]; cbn [coefficient]; [easy|].
  destruct (list_eq_dec _ y x), (Z.eqb_spec n e); subst; eauto with datatypes;
    intros H; destruct (IH H); eauto with datatypes.
Qed.

(** ** Equality is respected *)

#[export] Instance equal_equivalence : Equivalence equal.
Proof. split; unfold equal; congruence. Qed.

#[export] Instance value_proper phi : Proper (equal ==> eq) (value phi).
Proof. intros V W. apply equal_value. Qed.

#[export] Instance app_proper : Proper (equal ==> equal ==> equal) (@app term).
Proof. intros V V' HV W W' HW x e. now rewrite !coefficient_app, HV, HW. Qed.

#[export] Instance times_proper c e : Proper (equal ==> equal) (times c e).
Proof. intros V W H x n. now rewrite !coefficient_times, H. Qed.

#[export] Instance minus_proper : Proper (equal ==> equal ==> equal) minus.
Proof. intros V V' HV W W' HW x e. now rewrite !coefficient_minus, HV, HW. Qed.

#[export] Instance rename_proper g : Proper (equal ==> equal) (rename g).
Proof. intros V W H. apply value_equal. intros phi. now rewrite !value_rename, H. Qed.

#[export] Instance linear_proper T : Proper (equal ==> equal) (linear T).
Proof. intros V W H. apply value_equal. intros phi. now rewrite !value_linear, H. Qed.

#[export] Instance supported_proper P : Proper (equal ==> iff) (supported P).
Proof. intros V W H. split; intros S x e; [rewrite <- H|rewrite H]; apply S. Qed.

(** ** Where the terms of a vector lie *)

Lemma supported_weaken (P Q : list Z -> Prop) V :
  supported P V -> (forall x, P x -> Q x) -> supported Q V.
Proof. unfold supported. eauto. Qed.

Lemma supported_in (P : list Z -> Prop) V :
  (forall c e x, In (c ·v^ e · x) V -> P x) -> supported P V.
Proof. intros H x e [c Hc]%coefficient_in. eauto. Qed.

Lemma supported_nil P : supported P [].
Proof. now intros x e. Qed.

Lemma basis_term y x e : coefficient (basis y) x e <> 0 -> x = y /\ e = 0.
Proof. rewrite coefficient_basis. now delta_all. Qed.

Lemma supported_basis (P : list Z -> Prop) x : P x -> supported P (basis x).
Proof. now intros H y e [-> _]%basis_term. Qed.

Lemma app_term V W x e :
  coefficient (V ++ W) x e <> 0 -> coefficient V x e <> 0 \/ coefficient W x e <> 0.
Proof. rewrite coefficient_app. lia. Qed.

Lemma supported_app P V W : supported P V -> supported P W -> supported P (V ++ W).
Proof. intros HV HW x e [H|H]%app_term; eauto. Qed.

Lemma times_term c n V x e : coefficient (times c n V) x e <> 0 -> coefficient V x (e - n) <> 0.
Proof. rewrite coefficient_times. nia. Qed.

Lemma supported_times P c e V : supported P V -> supported P (times c e V).
Proof. intros H x n Hx%times_term. eauto. Qed.

Lemma supported_minus P V W : supported P V -> supported P W -> supported P (minus V W).
Proof. intros. now apply supported_app, supported_times. Qed.

Lemma supported_select P test V : supported P V -> supported P (select test V).
Proof. intros H x e. rewrite coefficient_select. destruct (test e x); [apply H|easy]. Qed.

Lemma rename_term g V y e :
  coefficient (rename g V) y e <> 0 -> exists x, y = g x /\ coefficient V x e <> 0.
Proof.
  rewrite coefficient_value, value_rename. intros (x & n & Hx & H)%value_witness.
  exists x. revert H. delta_all; now subst.
Qed.

Lemma supported_rename P g V : supported (fun x => P (g x)) V -> supported P (rename g V).
Proof. intros H y e (x & -> & Hx)%rename_term. eauto. Qed.

Lemma linear_term T V y e : coefficient (linear T V) y e <> 0 ->
  exists x n, coefficient V x n <> 0 /\ coefficient (T x) y (e - n) <> 0.
Proof.
  rewrite coefficient_value, value_linear. intros (x & n & Hx & H)%value_witness.
  apply value_witness in H as (z & d & Hz & H). exists x, n. revert H. delta_all; try easy.
  subst. now replace (n + d - n) with d by lia.
Qed.

Lemma supported_linear P T V : supported (fun x => supported P (T x)) V -> supported P (linear T V).
Proof. intros H y e (x & n & Hx & Hy)%linear_term. exact (H _ _ Hx _ _ Hy). Qed.

Create HintDb supported.
#[export] Hint Resolve supported_nil supported_basis supported_app supported_times supported_minus
  supported_select : supported.

(** ** Renaming *)

Lemma rename_rename g h V : rename g (rename h V) = rename (fun x => g (h x)) V.
Proof. unfold rename. rewrite map_map. apply map_ext. now intros []. Qed.

Lemma rename_on g h V : supported (fun x => g x = h x) V -> rename g V == rename h V.
Proof.
  intros H. apply value_equal. intros phi. rewrite !value_rename. apply value_on.
  intros x e Hx. now rewrite (H x e).
Qed.

Lemma rename_inverse g h V : supported (fun x => g (h x) = x) V -> rename g (rename h V) == V.
Proof.
  intros H. apply value_equal. intros phi. rewrite !value_rename. apply value_on.
  intros x e Hx. now rewrite (H x e).
Qed.

(** A renaming keeps the coefficient of x if it sends no other term to the same place. *)
Lemma coefficient_rename g V x e :
  supported (fun y => g y = g x -> y = x) V -> coefficient (rename g V) (g x) e = coefficient V x e.
Proof.
  intros H. rewrite !coefficient_value, value_rename. apply value_on. intros y n Hy%H.
  delta_all; subst; tauto.
Qed.

(** ** (G̃1), for either basis

    The two bases differ only in the sign of the exponents that (G̃1) allows. So each definition
    with the suffix [_for] takes that sign, and is at [Plus] and [Minus] the one in [Spec.v]. *)

Inductive kind := Plus | Minus.

Definition signed (b : kind) (e : Z) : Z := match b with Plus => e | Minus => - e end.
Definition G1_for (b : kind) := match b with Plus => G1 | Minus => G1_minus end.

Lemma signed_opp b e : signed b (- e) = - signed b e.
Proof. now destruct b. Qed.

Lemma G1_iff b x V : G1_for b x V <->
  forall y e, signed b e <= 0 -> coefficient V y e = coefficient (basis x) y e.
Proof. destruct b; [easy|]. split; intros H y e He; apply H; cbn [signed] in *; lia. Qed.

Lemma G1_every b x V : G1_for b x V <-> every (fun e _ => 0 < signed b e) (minus V (basis x)).
Proof.
  rewrite G1_iff.
  split; intros H y e; specialize (H y e); cbv beta in *; rewrite coefficient_minus in *; lia.
Qed.

#[export] Instance G1_for_proper b x : Proper (equal ==> iff) (G1_for b x).
Proof.
  intros V W H. rewrite !G1_iff. split; intros S y e; [rewrite <- H|rewrite H]; apply S.
Qed.

Lemma G1_rename b g x V : G1_for b x V -> G1_for b (g x) (rename g V).
Proof.
  rewrite !G1_every. intros H y e.
  replace (minus (rename g V) (basis (g x))) with (rename g (minus V (basis x))) by apply map_app.
  intros (z & _ & Hz)%rename_term. exact (H _ _ Hz).
Qed.

Lemma G1_leading b x V : G1_for b x V -> coefficient V x 0 <> 0.
Proof. rewrite G1_iff. intros ->; [rewrite coefficient_basis; now delta_all|now destruct b]. Qed.

(** ** Lengths

    The standard library has these four, but not under one name in all versions of Coq. *)

Lemma length_app {A} (x y : list A) : length (x ++ y) = (length x + length y)%nat.
Proof. induction x; cbn; auto. Qed.

Lemma length_map {A B} (g : A -> B) x : length (map g x) = length x.
Proof. induction x; cbn; auto. Qed.

Lemma length_rev {A} (x : list A) : length (rev x) = length x.
Proof. symmetry. apply Permutation_length, Permutation_rev. Qed.

Lemma length_seq n : forall start, length (seq start n) = n.
Proof. induction n; cbn; auto. Qed.

(** ** Sums and counts *)

Lemma sum_cons a x : sum (a :: x) = a + sum x.
Proof. reflexivity. Qed.

Lemma sum_app x y : sum (x ++ y) = sum x + sum y.
Proof. induction x; cbn [app]; rewrite ?sum_cons; [easy|lia]. Qed.

Lemma sum_permutation x y : Permutation x y -> sum x = sum y.
Proof. induction 1; rewrite ?sum_cons; lia. Qed.

Lemma count_cons {A} (test : A -> bool) a x : count test (a :: x) = Z.b2z (test a) + count test x.
Proof. unfold count. cbn [filter]. destruct (test a); cbn [length Z.b2z]; lia. Qed.

Lemma count_app {A} (test : A -> bool) x y : count test (x ++ y) = count test x + count test y.
Proof. unfold count. rewrite filter_app, length_app. lia. Qed.

Lemma count_permutation {A} (test : A -> bool) x y : Permutation x y -> count test x = count test y.
Proof. induction 1; rewrite ?count_cons; lia. Qed.

Lemma count_ext {A} (s t : A -> bool) x : (forall a, In a x -> s a = t a) -> count s x = count t x.
Proof. intros H. unfold count. now rewrite (filter_ext_in s t). Qed.

Lemma count_map {A B} (g : A -> B) test x : count test (map g x) = count (fun a => test (g a)) x.
Proof. induction x; cbn [map]; rewrite ?count_cons; [easy|lia]. Qed.
