package dev.comseg.bench.spec;

/** What the rows that several AC tables have measure; {} stands for the measurement. */
public final class Wording {
  public static final String ADDRESS_SETUP = " settled {} before the strobe began";
  public static final String ADDRESS_HOLD = " changed {} after the strobe ended";
  public static final String WRITE_CYCLE = "A write cycle took {}";
  public static final String READ_CYCLE = "A read cycle took {}";
  public static final String E_WRITE = "E was high for {}";
  public static final String E_READ = "E was high for {} in a read";
  public static final String DATA_SETUP = "The data settled {} before the strobe ended";
  public static final String DATA_HOLD = "The data changed {} after the strobe ended";
  public static final String ACCESS = "The data was read {} after the strobe began";

  public static final String CLOCK_CYCLE = "A cycle of SCL took {}";
  public static final String CLOCK_HIGH = "SCL was high for {}";
  public static final String CLOCK_LOW = "SCL was low for {}";
  public static final String SELECT_SETUP = "CSB fell {} before SCL rose";
  public static final String SELECT_HOLD = "CSB rose {} after SCL did";
  public static final String SDI_SETUP = "SDI settled {} before SCL rose";
  public static final String SDI_HOLD = "SDI changed {} after SCL rose";

  public static final String POWER_ON = "A write came {} after power-on";
  public static final String RESET_RECOVERY = "A write began {} after the reset ended";

  private Wording() {}
}
