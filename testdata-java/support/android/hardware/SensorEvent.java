package android.hardware;

public class SensorEvent {}
