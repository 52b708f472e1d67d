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
    call int32 Input::Next()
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

// Standard input, which may be UTF-8 or UTF-16, with or without a byte-order mark.
.class abstract sealed Input extends [mscorlib]System.Object
{
  .field static private class [mscorlib]System.IO.Stream 'stream'
  .field static private class [mscorlib]System.Text.Decoder decoder // null until the encoding is known
  .field static private char[] characters
  .field static private int32 count
  .field static private int32 taken
  .field static private bool begun

  // Gives the next character, or -1 at the end.
  .method static public int32 Next() cil managed
  {
    .maxstack 3
    .locals init (int32 next, bool wasBegun)
  again:
    ldsfld int32 Input::taken
    ldsfld int32 Input::count
    blt ready
    call bool Input::Fill()
    brtrue again
    ldc.i4 -1
    ret
  ready:
    ldsfld char[] Input::characters
    ldsfld int32 Input::taken
    ldelem.u2
    stloc next
    ldsfld int32 Input::taken
    ldc.i4 1
    add
    stsfld int32 Input::taken
    ldsfld bool Input::begun
    stloc wasBegun
    ldc.i4 1
    stsfld bool Input::begun
    ldloc wasBegun
    brtrue give
    ldloc next
    ldc.i4 0xFEFF
    beq again
  give:
    ldloc next
    ret
  }

  // Decodes what has arrived, and says whether anything had.
  .method static private bool Fill() cil managed
  {
    .maxstack 7
    .locals init (uint8[] bytes, int32 length)
    ldc.i4 4096
    newarr [mscorlib]System.Byte
    stloc bytes
    ldsfld class [mscorlib]System.IO.Stream Input::'stream'
    brtrue opened
    call class [mscorlib]System.IO.Stream [mscorlib]System.Console::OpenStandardInput()
    stsfld class [mscorlib]System.IO.Stream Input::'stream'
    ldc.i4 4100
    newarr [mscorlib]System.Char
    stsfld char[] Input::characters
  opened:
    ldsfld class [mscorlib]System.IO.Stream Input::'stream'
    ldloc bytes
    ldc.i4 0
    ldc.i4 4096
    callvirt instance int32 [mscorlib]System.IO.Stream::Read(uint8[], int32, int32)
    stloc length
    ldsfld class [mscorlib]System.Text.Decoder Input::decoder
    brtrue known
    ldloc bytes
    ldloc length
    call class [mscorlib]System.Text.Encoding Input::EncodingOf(uint8[], int32)
    callvirt instance class [mscorlib]System.Text.Decoder [mscorlib]System.Text.Encoding::GetDecoder()
    stsfld class [mscorlib]System.Text.Decoder Input::decoder
  known:
    ldsfld class [mscorlib]System.Text.Decoder Input::decoder
    ldloc bytes
    ldc.i4 0
    ldloc length
    ldsfld char[] Input::characters
    ldc.i4 0
    callvirt instance int32 [mscorlib]System.Text.Decoder::GetChars(uint8[], int32, int32, char[], int32)
    stsfld int32 Input::count
    ldc.i4 0
    stsfld int32 Input::taken
    ldloc length
    ldc.i4 0
    cgt
    ret
  }

  .method static private class [mscorlib]System.Text.Encoding EncodingOf(uint8[] bytes, int32 length) cil managed
  {
    .maxstack 4
    ldarg bytes
    ldarg length
    ldc.i4 0
    ldc.i4 1
    call bool Input::IsUTF16(uint8[], int32, int32, int32)
    brfalse notLittle
    call class [mscorlib]System.Text.Encoding [mscorlib]System.Text.Encoding::get_Unicode()
    ret
  notLittle:
    ldarg bytes
    ldarg length
    ldc.i4 1
    ldc.i4 0
    call bool Input::IsUTF16(uint8[], int32, int32, int32)
    brfalse notBig
    call class [mscorlib]System.Text.Encoding [mscorlib]System.Text.Encoding::get_BigEndianUnicode()
    ret
  notBig:
    call class [mscorlib]System.Text.Encoding [mscorlib]System.Text.Encoding::get_UTF8()
    ret
  }

  // Recognises one order of UTF-16 by its mark, or by the zero halves of its first two characters.
  .method static private bool IsUTF16(uint8[] bytes, int32 length, int32 low, int32 high) cil managed
  {
    .maxstack 3
    ldarg bytes
    ldarg low
    ldelem.u1
    ldc.i4 0xFF
    bne.un unmarked
    ldarg bytes
    ldarg high
    ldelem.u1
    ldc.i4 0xFE
    beq yes
  unmarked:
    ldarg length
    ldc.i4 4
    blt no
    ldarg bytes
    ldarg high
    ldelem.u1
    brtrue no
    ldarg bytes
    ldarg high
    ldc.i4 2
    add
    ldelem.u1
    brtrue no
    ldarg bytes
    ldarg low
    ldelem.u1
    brfalse no
    ldarg bytes
    ldarg low
    ldc.i4 2
    add
    ldelem.u1
    brfalse no
  yes:
    ldc.i4 1
    ret
  no:
    ldc.i4 0
    ret
  }
}
