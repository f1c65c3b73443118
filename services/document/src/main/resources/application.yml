spring:
  application:
    name: document
  config:
    import: classpath:chassis.yml
