// What follows is the same in every program.
.class abstract sealed Runtime extends [mscorlib]System.Object
{
  // Runs main, alike in every locale. A run-time error is a message and status 1.
  .method static int32 Start() cil managed
  {
    .entrypoint
    .maxstack 3
    .locals init (int32 status, string message)
    newobj instance void [mscorlib]System.Text.UTF8Encoding::.ctor()
    dup
    call void [mscorlib]System.Console::set_InputEncoding(class [mscorlib]System.Text.Encoding)
    call void [mscorlib]System.Console::set_OutputEncoding(class [mscorlib]System.Text.Encoding)
    call class [mscorlib]System.Globalization.CultureInfo [mscorlib]System.Globalization.CultureInfo::get_InvariantCulture()
    call void [mscorlib]System.Globalization.CultureInfo::set_CurrentCulture(class [mscorlib]System.Globalization.CultureInfo)
    .try
    {
      call void Program::'main'()
      leave done
    }
    catch [mscorlib]System.Exception
    {
      callvirt instance string [mscorlib]System.Exception::get_Message()
      stloc message
      call class [mscorlib]System.IO.TextWriter [mscorlib]System.Console::get_Error()
      ldstr "runtime error: {0}"
      ldloc message
      callvirt instance void [mscorlib]System.IO.TextWriter::WriteLine(string, object)
      ldc.i4 1
      stloc status
      leave done
    }
  done:
    ldloc status
    ret
  }

  // A call keeps Mono from folding a division of constants, where the least int by -1 crashes its compiler.
  .method static public int32 Divide(int32 dividend, int32 divisor) cil managed noinlining
  {
    .maxstack 2
    ldarg dividend
    ldarg divisor
    div
    ret
  }

  // Gives a line without its LF or CR LF, and "" at the end of the input.
  // Console::ReadLine would end a line at a lone CR too.
  .method static public string ReadLine() cil managed
  {
    .maxstack 5
    .locals init (class [mscorlib]System.Text.StringBuilder line, int32 next, int32 last)
    newobj instance void [mscorlib]System.Text.StringBuilder::.ctor()
    stloc line
  more:
    call int32 [mscorlib]System.Console::Read()
    stloc next
    ldloc next
    ldc.i4 -1
    beq ended
    ldloc next
    ldc.i4 10
    beq ended
    ldloc line
    ldloc next
    callvirt instance class [mscorlib]System.Text.StringBuilder [mscorlib]System.Text.StringBuilder::Append(char)
    pop
    ldloc next
    stloc last
    br more
  ended:
    ldloc line
    ldc.i4 0
    ldloc line
    callvirt instance int32 [mscorlib]System.Text.StringBuilder::get_Length()
    ldloc last
    ldc.i4 13
    ceq
    sub
    callvirt instance string [mscorlib]System.Text.StringBuilder::ToString(int32, int32)
    ret
  }

  .method static public int32 ReadInt() cil managed
  {
    .maxstack 1
    call string Runtime::ReadLine()
    call int32 [mscorlib]System.Int32::Parse(string)
    ret
  }

  // Takes true, false or a number, and gives exactly 0 or 1.
  .method static public bool ReadBool() cil managed
  {
    .maxstack 2
    .locals init (string line)
    call string Runtime::ReadLine()
    stloc line
    ldloc line
    ldstr "true"
    call bool [mscorlib]System.String::Equals(string, string)
    brtrue yes
    ldloc line
    ldstr "false"
    call bool [mscorlib]System.String::Equals(string, string)
    brtrue no
    ldloc line
    call int32 [mscorlib]System.Int32::Parse(string)
    brfalse no
  yes:
    ldc.i4 1
    ret
  no:
    ldc.i4 0
    ret
  }

  // Takes a code, or else one character. Half a surrogate pair is no character, and becomes U+FFFD.
  .method static public char ReadChar() cil managed
  {
    .maxstack 2
    .locals init (string line, int32 code)
    call string Runtime::ReadLine()
    stloc line
    ldloc line
    ldloca code
    call bool [mscorlib]System.Int32::TryParse(string, int32&)
    brtrue coded
    ldloc line
    call char [mscorlib]System.Char::Parse(string)
    ret
  coded:
    ldloc code
    conv.u2
    dup
    call bool [mscorlib]System.Char::IsSurrogate(char)
    brfalse whole
    pop
    ldc.i4 0xFFFD
  whole:
    ret
  }
}
