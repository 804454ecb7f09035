// Leaking a field makes it read-only for good, and shareable without any accounting.
final class Setting {
    int value;

    Setting(int value)
    //@ requires true;
    //@ ensures [_]this.value |-> value;
    {
        this.value = value;
        //@ leak this.value |-> value;
    }

    static int read(Setting s)
    //@ requires [_]s.value |-> ?v;
    //@ ensures result == v;
    {
        return s.value;
    }

    static void client(int rounds)
    //@ requires true;
    //@ ensures true;
    {
        Setting s = new Setting(4);
        for (int i = 0; i < rounds; i++)
        //@ invariant [_]s.value |-> 4; // twin: "[_]" => "[1/2]" fails invariant
        {
            read(s);
            read(s);
        }
        int seen = read(s); // twin: "int seen" => "s.value = 4; int seen" fails permission
        assert seen == 4;
    }
}
