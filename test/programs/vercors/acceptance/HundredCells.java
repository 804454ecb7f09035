// Creating a hundred cells leaves the first as it was.
final class HundredCells {
    private int value;

    //@ resource valid() = Perm(value, write);

    //@ ensures valid() ** get() == initial;
    HundredCells(int initial) {
        value = initial;
        //@ fold valid();
    }

    //@ requires valid();
    /*@ pure @*/ int get() {
        //@ unfold valid();
        return value;
    }

    //@ context valid();
    //@ ensures get() == next;
    void set(int next) {
        //@ unfold valid();
        value = next;
        //@ fold valid();
    }

    static void client() {
        HundredCells c1 = new HundredCells(1);
        HundredCells c2 = new HundredCells(2);
        HundredCells c3 = new HundredCells(3);
        HundredCells c4 = new HundredCells(4);
        HundredCells c5 = new HundredCells(5);
        HundredCells c6 = new HundredCells(6);
        HundredCells c7 = new HundredCells(7);
        HundredCells c8 = new HundredCells(8);
        HundredCells c9 = new HundredCells(9);
        HundredCells c10 = new HundredCells(10);
        HundredCells c11 = new HundredCells(11);
        HundredCells c12 = new HundredCells(12);
        HundredCells c13 = new HundredCells(13);
        HundredCells c14 = new HundredCells(14);
        HundredCells c15 = new HundredCells(15);
        HundredCells c16 = new HundredCells(16);
        HundredCells c17 = new HundredCells(17);
        HundredCells c18 = new HundredCells(18);
        HundredCells c19 = new HundredCells(19);
        HundredCells c20 = new HundredCells(20);
        HundredCells c21 = new HundredCells(21);
        HundredCells c22 = new HundredCells(22);
        HundredCells c23 = new HundredCells(23);
        HundredCells c24 = new HundredCells(24);
        HundredCells c25 = new HundredCells(25);
        HundredCells c26 = new HundredCells(26);
        HundredCells c27 = new HundredCells(27);
        HundredCells c28 = new HundredCells(28);
        HundredCells c29 = new HundredCells(29);
        HundredCells c30 = new HundredCells(30);
        HundredCells c31 = new HundredCells(31);
        HundredCells c32 = new HundredCells(32);
        HundredCells c33 = new HundredCells(33);
        HundredCells c34 = new HundredCells(34);
        HundredCells c35 = new HundredCells(35);
        HundredCells c36 = new HundredCells(36);
        HundredCells c37 = new HundredCells(37);
        HundredCells c38 = new HundredCells(38);
        HundredCells c39 = new HundredCells(39);
        HundredCells c40 = new HundredCells(40);
        HundredCells c41 = new HundredCells(41);
        HundredCells c42 = new HundredCells(42);
        HundredCells c43 = new HundredCells(43);
        HundredCells c44 = new HundredCells(44);
        HundredCells c45 = new HundredCells(45);
        HundredCells c46 = new HundredCells(46);
        HundredCells c47 = new HundredCells(47);
        HundredCells c48 = new HundredCells(48);
        HundredCells c49 = new HundredCells(49);
        HundredCells c50 = new HundredCells(50);
        HundredCells c51 = new HundredCells(51);
        HundredCells c52 = new HundredCells(52);
        HundredCells c53 = new HundredCells(53);
        HundredCells c54 = new HundredCells(54);
        HundredCells c55 = new HundredCells(55);
        HundredCells c56 = new HundredCells(56);
        HundredCells c57 = new HundredCells(57);
        HundredCells c58 = new HundredCells(58);
        HundredCells c59 = new HundredCells(59);
        HundredCells c60 = new HundredCells(60);
        HundredCells c61 = new HundredCells(61);
        HundredCells c62 = new HundredCells(62);
        HundredCells c63 = new HundredCells(63);
        HundredCells c64 = new HundredCells(64);
        HundredCells c65 = new HundredCells(65);
        HundredCells c66 = new HundredCells(66);
        HundredCells c67 = new HundredCells(67);
        HundredCells c68 = new HundredCells(68);
        HundredCells c69 = new HundredCells(69);
        HundredCells c70 = new HundredCells(70);
        HundredCells c71 = new HundredCells(71);
        HundredCells c72 = new HundredCells(72);
        HundredCells c73 = new HundredCells(73);
        HundredCells c74 = new HundredCells(74);
        HundredCells c75 = new HundredCells(75);
        HundredCells c76 = new HundredCells(76);
        HundredCells c77 = new HundredCells(77);
        HundredCells c78 = new HundredCells(78);
        HundredCells c79 = new HundredCells(79);
        HundredCells c80 = new HundredCells(80);
        HundredCells c81 = new HundredCells(81);
        HundredCells c82 = new HundredCells(82);
        HundredCells c83 = new HundredCells(83);
        HundredCells c84 = new HundredCells(84);
        HundredCells c85 = new HundredCells(85);
        HundredCells c86 = new HundredCells(86);
        HundredCells c87 = new HundredCells(87);
        HundredCells c88 = new HundredCells(88);
        HundredCells c89 = new HundredCells(89);
        HundredCells c90 = new HundredCells(90);
        HundredCells c91 = new HundredCells(91);
        HundredCells c92 = new HundredCells(92);
        HundredCells c93 = new HundredCells(93);
        HundredCells c94 = new HundredCells(94);
        HundredCells c95 = new HundredCells(95);
        HundredCells c96 = new HundredCells(96);
        HundredCells c97 = new HundredCells(97);
        HundredCells c98 = new HundredCells(98);
        HundredCells c99 = new HundredCells(99);
        HundredCells c100 = new HundredCells(100);
        HundredCells alias = c100; // twin: "c100" => "c1" fails assertion
        alias.set(0);
        //@ assert c1.get() == 1;
    }
}
