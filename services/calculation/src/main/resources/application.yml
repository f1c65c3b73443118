spring:
  application:
    name: calculation
  config:
    import: classpath:chassis.yml
